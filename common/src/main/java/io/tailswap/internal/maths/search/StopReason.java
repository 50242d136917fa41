package io.tailswap.internal.maths.search;

/** Why a search stopped. */
public enum StopReason {
    NOTHING_TO_VARY("nothing-to-vary"),
    /** What is left of the budget does not pay for another iteration. */
    BUDGET("budget"),
    /** The estimated slope shows no way down within the box. */
    CRITICAL_POINT("critical-point"),
    /** A test shows that no neighbour among the whole numbers is better by enough to matter. */
    LOCAL_OPTIMUM("local-optimum"),
    /** The steps have become too small to matter. */
    RESOLUTION("resolution"),
    ITERATIONS("iterations"),
    /** The next model has more terms than the method is set to fit. */
    MODEL_TOO_LARGE("model-too-large");

    private final String label;

    StopReason(String label) {
        this.label = label;
    }

    /** The reason's name in files and messages. */
    public String label() {
        return label;
    }
}
