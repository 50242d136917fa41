package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The records of all the scenario's airports together, from which thin airports borrow. */
final class Pool {
    /** No airport counts for more records than this, since the thin ones are seldom like the hubs. */
    private static final double GREATEST_WEIGHT = 500;

    private Pool() {}

    /** Nothing if even the pool is thin. */
    static Optional<Histogram> of(List<Airport> airports, Function<String, Histogram> recordsAt) {
        return airports.stream()
                .map(airport -> recordsAt.apply(airport.code()).cappedAt(GREATEST_WEIGHT))
                .reduce(Histogram::plus)
                .filter(pooled -> pooled.total() >= Basis.ENOUGH);
    }

    static double[] parameters(Family family, Histogram pooled) {
        return new FittedDistribution(family, pooled, Basis.POOL, family.guess(pooled)).parameters();
    }
}
