package io.tailswap.internal.simulator;

/** What a flight waited for last before it left the gate. */
enum DepartureCause {
    PLANNED_DELAY,
    /** Its aircraft's last arrival, and the turn, repair or check that began with it. */
    LAST_ARRIVAL,
    /** The arrival of a crew on another leg. */
    CREW_ARRIVAL,

    /** A time that no plan moves, such as the end of a closure. */
    FIXED_TIME
}
