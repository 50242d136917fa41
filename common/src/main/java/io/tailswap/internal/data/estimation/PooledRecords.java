package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The records of all the scenario's airports together, from which thin airports borrow. */
final class PooledRecords {
    /** No airport counts for more records than this, since the thin ones are seldom like the hubs. */
    private static final double GREATEST_WEIGHT = 500;

    private PooledRecords() {}

    /** Nothing if even the pool is thin. */
    static Optional<MinuteHistogram> of(List<Airport> airports, Function<String, MinuteHistogram> recordsAt) {
        return airports.stream()
                .map(airport -> recordsAt.apply(airport.code()).cappedAt(GREATEST_WEIGHT))
                .reduce(MinuteHistogram::plus)
                .filter(pooled -> pooled.total() >= EstimateBasis.ENOUGH);
    }

    static double[] parameters(DistributionFamily family, MinuteHistogram pooled) {
        return new FittedDistribution(family, pooled, EstimateBasis.POOL, family.guess(pooled)).parameters();
    }
}
