package io.tailswap.internal.files.output;

/** A timed part of a run. Phases can overlap: the cluster starts, and searches run, during planning. */
public enum Phase {
    READ("read"),
    CLUSTER_START("cluster_start"),
    FIT("fit"),
    /** From the start of planning until there is a first plan. */
    FIRST_PLAN("first_plan"),
    PLAN("plan"),
    /** The time that the searches still need after planning has ended. */
    IMPROVE("improve"),
    REROUTE("reroute"),
    EVALUATE("evaluate"),
    TOTAL("total");

    private final String label;

    Phase(String label) {
        this.label = label;
    }

    /** The phase's name in files. */
    public String label() {
        return label;
    }
}
