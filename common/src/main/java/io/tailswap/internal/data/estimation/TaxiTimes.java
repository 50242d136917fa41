package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Unimpeded taxi times in one direction. They are estimated by a low quantile, because the simulation adds the
 * queueing.
 */
final class TaxiTimes {
    private static final double UNIMPEDED_SHARE = 0.25;

    private final RecordHistograms histograms;
    private final Quantity direction;
    private final Optional<Integer> pooled;

    TaxiTimes(RecordHistograms histograms, List<Airport> airports, Quantity direction) {
        this.histograms = histograms;
        this.direction = direction;
        pooled = PooledRecords.of(airports, code -> histograms.of(direction, code))
                .map(pool -> pool.quantile(UNIMPEDED_SHARE));
    }

    /** For an airport with few records, its own quantile is weighted in proportion to their number. */
    double estimate(String airport, double given, EstimateCollector collector) {
        MinuteHistogram sample = histograms.of(direction, airport);
        double value = pooled.map(Integer::doubleValue).orElse(given);
        double error = Double.NaN;
        if (!sample.isEmpty()) {
            double weight = Math.min(1, sample.total() / EstimateBasis.ENOUGH);
            value += weight * (sample.quantile(UNIMPEDED_SHARE) - value);
            error = weight < 1 ? Double.NaN : sample.quantileError(UNIMPEDED_SHARE);
        }
        EstimateBasis basis =
                EstimateBasis.of(sample, pooled.isPresent() ? EstimateBasis.POOL : EstimateBasis.SCENARIO);
        return collector.note(airport, "", direction.name().toLowerCase(Locale.ROOT), value, error, basis);
    }
}
