package io.tailswap.internal.files.problem;

/** Where a value came from. Line 0 stands for the whole file. */
public record Place(String file, int line) {
    public static Place of(String file) {
        return new Place(file, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + " line " + line;
    }
}
