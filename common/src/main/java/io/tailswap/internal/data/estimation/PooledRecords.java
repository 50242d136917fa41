package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The combined records of all the scenario's airports. Airports with few records borrow from them. */
final class PooledRecords {
    /** No airport counts as more records than this, or hubs would dominate the estimates for small airports. */
    private static final double GREATEST_WEIGHT = 500;

    private PooledRecords() {}

    /** Empty if even the combined records are too few. */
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
