package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Instant;

/** Something that has gone wrong with the day. */
public sealed interface Disruption extends Serializable {

    /**
     * An aircraft that cannot fly.
     *
     * @param ready the earliest departure that the integer program assumes
     * @param repair what the simulation draws, counted from {@code from}
     */
    record Grounding(String aircraft, Instant from, Instant ready, RepairTime repair) implements Disruption {}

    /** An airport at which nothing departs or arrives. */
    record Closure(String airport, Period period) implements Disruption {}

    /** Slower runways: a service takes its usual time divided by {@code capacity}, plus {@code extraSpacing}. */
    record Weather(String airport, Period period, double capacity, double extraSpacing) implements Disruption {
        private static final double CLOSING_SPACING = 4;

        /** Whether the weather is so bad that the runways begin no service. */
        public boolean closesAirport() {
            return extraSpacing >= CLOSING_SPACING;
        }
    }

    /** A flight that cannot leave until this many minutes after its scheduled time. */
    record Delay(String flight, int minutes) implements Disruption {}

    /** A flight that will not operate. */
    record Cancellation(String flight) implements Disruption {}

    /** A crew that is on no flight after this time. */
    record Sickness(String crew, Instant from) implements Disruption {}
}
