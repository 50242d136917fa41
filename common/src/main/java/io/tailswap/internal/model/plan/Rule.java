package io.tailswap.internal.model.plan;

/** A rule that the integer program's plans keep. */
public enum Rule {
    CONNECTION("connection", true),
    AIRCRAFT_TYPE("aircraft-type", true),
    GIVEN_CANCELLATION("given-cancellation", true),
    END_POSITION("end-position", true),
    SLOT("slot", true),
    TURN("turn", false),
    READINESS("readiness", false),
    GIVEN_DELAY("given-delay", false),
    CLOSURE("closure", false),
    PLANNED_CHECK("planned-check", false),
    MAX_DELAY("max-delay", false),
    WINDOW("window", false),
    MAX_EXCHANGES("max-exchanges", false);

    private final String label;
    private final boolean essential;

    Rule(String label, boolean essential) {
        this.label = label;
        this.essential = essential;
    }

    /** The rule's name in files and messages. */
    public String label() {
        return label;
    }

    /**
     * Whether breaking it makes a given plan infeasible. Breaking another only draws a warning, since the simulation
     * can still run the plan and price it.
     */
    public boolean essential() {
        return essential;
    }
}
