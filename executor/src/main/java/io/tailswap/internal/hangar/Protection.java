package io.tailswap.internal.hangar;

/**
 * What a plan must withstand.
 *
 * @param overruns how many checks may run long before any other has to wait for a bay
 * @param isBuffered whether every aircraft must also keep its limits if all checks run long, and the others wait
 */
public record Protection(int overruns, boolean isBuffered) {
    /** In place of a number of overruns. */
    public static final int ALL = Integer.MAX_VALUE;

    /** Checks are packed as if none ran long, but only where a wait grounds no aircraft. */
    public static final Protection BUFFERED = new Protection(0, true);

    public static Protection against(int overruns) {
        return new Protection(overruns, false);
    }

    /** Whether it allows for heavier flying, and for checks that end early or late. */
    boolean isCautious() {
        return overruns > 0 || isBuffered;
    }

    /** Of its plan. */
    String name() {
        if (overruns == 0) {
            return isBuffered ? "buffered" : "plain";
        }
        return "overruns-" + (overruns == ALL ? "all" : String.valueOf(overruns));
    }
}
