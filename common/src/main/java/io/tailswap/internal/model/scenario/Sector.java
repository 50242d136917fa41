package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One direction between two airports.
 *
 * @param block the minutes that a flight takes if a plan adds it
 * @param haul null if it is to be estimated from the block time
 */
public record Sector(
        String origin,
        String destination,
        int block,
        @Nullable Haul haul) implements Serializable {}
