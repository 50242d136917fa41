package io.tailswap.internal.io;

/** Where a value came from. Line 0 stands for the whole file. */
record Place(String file, int line) {
    static Place of(String file) {
        return new Place(file, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + " line " + line;
    }
}
