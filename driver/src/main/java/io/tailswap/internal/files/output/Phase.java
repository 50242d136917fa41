package io.tailswap.internal.files.output;

/** A stretch of a run that is timed. Some overlap: the cluster starts, and searches run, while plans are sought. */
public enum Phase {
    READ("read"),
    CLUSTER_START("cluster_start"),
    FIT("fit"),
    /** From the start of planning until a plan is proved, or else until planning ends with unproven ones. */
    FIRST_PLAN("first_plan"),
    PLAN("plan"),
    /** What is left of the searches once planning is over. */
    IMPROVE("improve"),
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
