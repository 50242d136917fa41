package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Airport.Punctuality;
import java.util.List;
import java.util.Optional;

/**
 * How far from its scheduled time a movement joins a runway's queue. Records give delays at the gate, so the unimpeded
 * taxi time is added for a departure and subtracted for an arrival.
 */
final class ScheduleDeviations {
    private static final DistributionFamily DEPARTURES = new ShiftedLogLogisticFamily();
    private static final DistributionFamily ARRIVALS = NormalFamily.UNTRUNCATED;

    private final RecordHistograms histograms;
    private final Optional<double[]> pooledDepartures;
    private final Optional<double[]> pooledArrivals;

    ScheduleDeviations(RecordHistograms histograms, List<Airport> airports) {
        this.histograms = histograms;
        pooledDepartures = PooledRecords.of(airports, code -> histograms.of(Quantity.DEPARTURE_DELAY, code))
                .map(pool -> PooledRecords.parameters(DEPARTURES, pool));
        pooledArrivals = PooledRecords.of(airports, code -> histograms.of(Quantity.ARRIVAL_DELAY, code))
                .map(pool -> PooledRecords.parameters(ARRIVALS, pool));
    }

    Punctuality estimate(Airport airport, double taxiOut, double taxiIn, EstimateCollector collector) {
        Punctuality given = airport.traffic();
        String code = airport.code();
        double[] givenDepartures = {given.departureShift() - taxiOut, given.departureMedian(), given.departureShape()};
        double[] givenArrivals = {given.arrivalMean() + taxiIn, given.arrivalSd()};
        FittedCurve departures = collector.curve(
                Quantity.DEPARTURE_DELAY,
                code,
                "",
                fit(DEPARTURES, histograms.of(Quantity.DEPARTURE_DELAY, code), pooledDepartures, givenDepartures));
        FittedCurve arrivals = collector.curve(
                Quantity.ARRIVAL_DELAY,
                code,
                "",
                fit(ARRIVALS, histograms.of(Quantity.ARRIVAL_DELAY, code), pooledArrivals, givenArrivals));
        return new Punctuality(
                collector.note(departures, "departure_shift", 0, taxiOut),
                collector.note(departures, "departure_median", 1, 0),
                collector.note(departures, "departure_shape", 2, 0),
                collector.note(arrivals, "arrival_mean", 0, -taxiIn),
                collector.note(arrivals, "arrival_sd", 1, 0));
    }

    private static FittedDistribution fit(
            DistributionFamily family, MinuteHistogram records, Optional<double[]> pooled, double[] given) {
        return new FittedDistribution(
                family,
                records,
                pooled.isPresent() ? EstimateBasis.POOL : EstimateBasis.SCENARIO,
                pooled.orElse(given));
    }
}
