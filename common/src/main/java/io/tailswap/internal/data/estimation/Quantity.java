package io.tailswap.internal.data.estimation;

/** The quantities counted in flight records. Times are counted by minute, and by airport unless stated otherwise. */
public enum Quantity {
    /** From take-off to landing, by destination. */
    AIR_TIME,
    /** From gate to gate, by destination, of only those flights whose air time is not known. */
    BLOCK_TIME,
    /** The timetable's time from gate to gate, by destination. */
    SCHEDULED_TIME,
    /** At the gate. */
    DEPARTURE_DELAY,
    /** At the gate. */
    ARRIVAL_DELAY,
    TAXI_OUT,
    TAXI_IN,
    /** A turn under pressure after an aircraft's first, third, ... flight of the day, by carrier. */
    TURN,
    /** The same after its second, fourth, ... flight. */
    REFUEL_TURN,
    /** Clock hours, counted by how many take-offs they had. Hours with none are left out. */
    HOURLY_TAKE_OFFS,
    /** The same for landings. */
    HOURLY_LANDINGS,
    /** Flights of the scenario's own aircraft, by carrier alone, all at minute 0. */
    FLEET_FLIGHTS
}
