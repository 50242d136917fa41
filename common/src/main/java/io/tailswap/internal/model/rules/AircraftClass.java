package io.tailswap.internal.model.rules;

import org.jspecify.annotations.Nullable;

/**
 * Aircraft of one class can fly the same flights, with the same turns and at the same cost.
 *
 * @param seats as far as any flight could fill them, or null if they are not given
 * @param minTurn null if the aircraft have no figure of their own
 * @param maxBlock the minutes of the longest flight that they may be given
 */
public record AircraftClass(
        String type, @Nullable Integer seats, @Nullable Integer minTurn, int maxBlock) {}
