package io.tailswap.internal.tasks.replay;

/** How a day is run once its first plan has been issued. */
public enum Policy {
    /** Nothing more is changed. */
    FIRST_PLAN("first-plan"),
    /** The rule of thumb steps in whenever the plan in force can no longer be flown. */
    CONTROLLER("controller"),
    /** Tailswap looks for a better plan each time. */
    REPLANNING("replanning");

    private final String label;

    Policy(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
