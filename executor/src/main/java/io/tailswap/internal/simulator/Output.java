package io.tailswap.internal.simulator;

/** What one replication of one plan gives. Minutes are summed over the open flights that the plan flies. */
public enum Output {
    /** The sum of the nine costs that follow. */
    COST,
    DELAY_COST,
    OVERRUN_COST,
    COMPENSATION_COST,
    CANCELLATION_COST,
    DIVERSION_COST,
    /** For missed end positions and late checks. */
    BREACH_COST,
    /** For ferries, type swaps and passengers left behind. */
    AIRCRAFT_COST,
    /** For the passengers' journeys, on a day with itineraries. */
    PASSENGER_COST,
    /** For the plan's changes to crews, and for duties that are extended on the day. */
    CREW_COST,
    DEPARTURE_DELAY,
    /** Minutes late at the gate; an early arrival counts as 0. */
    ARRIVAL_DELAY,
    /** The share of the flights flown that arrive within 15 minutes of schedule, or 1 if none is flown. */
    PUNCTUALITY,
    /** Minutes for which flights that could have left were held, by a planned delay, a closure or a slot. */
    GATE_HOLDING,
    /** Minutes in take-off queues, while the airport is open. */
    GROUND_QUEUEING,
    /** Minutes in landing queues, with the time that a diversion takes. */
    AIR_HOLDING,
    /** Planned checks that began late or never, and aircraft that flew past their availability. */
    LATE_CHECKS,
    MISSED_END_POSITIONS,
    DIVERSIONS,
    /** Passengers who miss a connection, whether the plan foresaw that or not. */
    MISCONNECTED,
    /** Passengers who find no way to their destination. */
    GIVEN_UP,
    /** Duties that pass their limit. */
    EXTENDED_DUTIES,
    /** Flights that are cancelled on the day for want of a crew, and those that then lack their aircraft. */
    CREW_CANCELLATIONS;

    /** This output's place in a point's observed values. */
    @SuppressWarnings("EnumOrdinal") // The place is never stored: it only addresses arrays within one run.
    public int index() {
        return ordinal();
    }
}
