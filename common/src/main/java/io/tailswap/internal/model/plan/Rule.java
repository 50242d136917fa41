package io.tailswap.internal.model.plan;

/** A rule that a plan should keep. */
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
    MAX_EXCHANGES("max-exchanges", false),
    LOCKED("locked", true),
    BANNED_AIRPORT("banned-airport", true),
    AVAILABILITY("availability", false),
    FERRY("ferry", true),
    NO_CREW("no-crew", false),
    CREW_CONNECTION("crew-connection", false),
    DUTY_PERIOD("duty-period", false),
    FLYING_TIME("flying-time", false),
    DUTY_FLIGHTS("duty-flights", false);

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

    /** Whether a given plan that breaks it, and does not say so, is refused. Breaking another rule draws a warning. */
    public boolean essential() {
        return essential;
    }

    /**
     * Whether a plan that breaks it can still be flown at its times. Breaking any other rule is an instruction that nobody
     * can carry out.
     */
    public boolean isBreakable() {
        return switch (this) {
            case END_POSITION, PLANNED_CHECK, MAX_DELAY, WINDOW, MAX_EXCHANGES, LOCKED, AVAILABILITY -> true;
            case CONNECTION,
                    AIRCRAFT_TYPE,
                    GIVEN_CANCELLATION,
                    SLOT,
                    TURN,
                    READINESS,
                    GIVEN_DELAY,
                    CLOSURE,
                    BANNED_AIRPORT,
                    FERRY,
                    NO_CREW,
                    CREW_CONNECTION,
                    DUTY_PERIOD,
                    FLYING_TIME,
                    DUTY_FLIGHTS -> false;
        };
    }
}
