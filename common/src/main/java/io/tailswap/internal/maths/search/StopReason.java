package io.tailswap.internal.maths.search;

/** Why a search stopped. */
public enum StopReason {
    NOTHING_TO_VARY("nothing-to-vary"),
    /** The remaining budget is too small for another iteration. */
    BUDGET("budget"),
    /** The estimated gradient shows no descent direction within the box. */
    CRITICAL_POINT("critical-point"),
    /** A test shows that no integer neighbour is better by more than the tolerance. */
    LOCAL_OPTIMUM("local-optimum"),
    /** The steps have become too small to matter. */
    RESOLUTION("resolution"),
    /** The steps gain too little to matter. */
    CONVERGED("converged"),
    ITERATIONS("iterations"),
    /** The next model would have more terms than the settings allow. */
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
