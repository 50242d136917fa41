package io.tailswap.internal.model.scenario;

/** A use of a runway. */
public enum Movement {
    DEPARTURE,
    ARRIVAL
}
