package io.tailswap.internal.scenario;

/** A use of a runway. */
public enum Movement {
    DEPARTURE,
    ARRIVAL
}
