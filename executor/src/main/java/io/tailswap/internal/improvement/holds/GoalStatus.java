package io.tailswap.internal.improvement.holds;

/** Where a confidence interval lies from a goal: wholly past it, wholly short of it, or across it. */
public enum GoalStatus {
    MET("met"),
    NOT_MET("not met"),
    TOO_CLOSE("too close to tell");

    private final String label;

    GoalStatus(String label) {
        this.label = label;
    }

    /** The verdict's name in files and messages. */
    public String label() {
        return label;
    }
}
