package io.tailswap.internal.improvement.holds;

/** Whether a confidence interval lies entirely above a goal, entirely below it, or contains it. */
public enum GoalStatus {
    MET("met"),
    NOT_MET("not met"),
    TOO_CLOSE("too close to tell");

    private final String label;

    GoalStatus(String label) {
        this.label = label;
    }

    /** The name in files and messages. */
    public String label() {
        return label;
    }
}
