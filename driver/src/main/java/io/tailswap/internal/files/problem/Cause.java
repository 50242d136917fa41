package io.tailswap.internal.files.problem;

/**
 * What several problems of one file have in common. They are listed as one once there are too many.
 *
 * @param mostListed how many are still listed one by one
 */
public record Cause(String name, int mostListed) {
    private static final int FEW = 3;

    /** A cause that one change removes from every line, such as a missing setting. */
    public static Cause single(String name) {
        return new Cause(name, 1);
    }

    /** A fault that may be a slip on a few lines, or a habit of the whole file. */
    public static Cause recurring(String name) {
        return new Cause(name, FEW);
    }
}
