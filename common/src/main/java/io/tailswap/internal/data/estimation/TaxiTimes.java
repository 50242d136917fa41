package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Unimpeded taxi times in one direction. The simulation adds the queueing, so a low quantile stands for them. */
final class TaxiTimes {
    private static final double UNIMPEDED_SHARE = 0.25;

    private final RecordHistograms evidence;
    private final Quantity direction;
    private final Optional<Integer> pooled;

    TaxiTimes(RecordHistograms evidence, List<Airport> airports, Quantity direction) {
        this.evidence = evidence;
        this.direction = direction;
        pooled = PooledRecords.of(airports, code -> evidence.of(direction, code))
                .map(pool -> pool.quantile(UNIMPEDED_SHARE));
    }

    /** A thin airport's own quantile counts in proportion to its records. */
    double estimate(String airport, double given, EstimateCollector findings) {
        MinuteHistogram sample = evidence.of(direction, airport);
        double value = pooled.map(Integer::doubleValue).orElse(given);
        double error = Double.NaN;
        if (!sample.isEmpty()) {
            double weight = Math.min(1, sample.total() / EstimateBasis.ENOUGH);
            value += weight * (sample.quantile(UNIMPEDED_SHARE) - value);
            error = weight < 1 ? Double.NaN : sample.quantileError(UNIMPEDED_SHARE);
        }
        EstimateBasis basis =
                EstimateBasis.of(sample, pooled.isPresent() ? EstimateBasis.POOL : EstimateBasis.SCENARIO);
        return findings.note(airport, "", direction.name().toLowerCase(Locale.ROOT), value, error, basis);
    }
}
