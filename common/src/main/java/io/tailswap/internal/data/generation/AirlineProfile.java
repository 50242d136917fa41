package io.tailswap.internal.data.generation;

import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.RecoveryRules;
import java.time.Instant;

/**
 * The properties of a generated airline that depend on its size. A regional airline flies six or seven short legs per
 * aircraft, and a mainline one about four long legs, like the fleets of 8 and 125 in Rhodes-Leader 2020, section 5.2.
 */
record AirlineProfile(int aircraft) {
    /** From the first departure to the last arrival. All airports use UTC. */
    static final Period DAY = new Period(Instant.parse("2026-05-04T06:00:00Z"), Instant.parse("2026-05-04T23:00:00Z"));

    /** Half the default scale of the time to failure, so that failures are rare. */
    static final int MINUTES_BETWEEN_CHECKS = 15_000;

    private static final int SMALLEST_MAINLINE = 40;
    private static final int AIRCRAFT_PER_HUB = 60;

    boolean isRegional() {
        return aircraft < SMALLEST_MAINLINE;
    }

    int hubs() {
        return (aircraft + AIRCRAFT_PER_HUB - 1) / AIRCRAFT_PER_HUB;
    }

    int spokes() {
        return 4 + aircraft * 2 / 5;
    }

    String type() {
        return isRegional() ? "E175" : "A320";
    }

    int seats() {
        return isRegional() ? 88 : 180;
    }

    /** The longest leg, in kilometres. */
    int range() {
        return isRegional() ? 1000 : 2400;
    }

    /** Larger fleets get a coarser grid of delays and more exchanges, as their integer programs need. */
    RecoveryRules rules() {
        RecoveryRules usual = RecoveryRules.DEFAULTS;
        return isRegional() ? usual : new RecoveryRules(10, usual.maxDelay(), usual.minTurn(), 2 * aircraft);
    }
}
