package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Airport.Punctuality;
import java.util.List;
import java.util.Optional;

/**
 * How far from its scheduled time a movement joins a runway's queue. Records give delays at the gate, so a departure
 * joins an unimpeded taxi later, and an arrival joined one earlier.
 */
final class ScheduleDeviations {
    private static final DistributionFamily DEPARTURES = new ShiftedLogLogisticFamily();
    private static final DistributionFamily ARRIVALS = NormalFamily.UNTRUNCATED;

    private final RecordHistograms evidence;
    private final Optional<double[]> pooledDepartures;
    private final Optional<double[]> pooledArrivals;

    ScheduleDeviations(RecordHistograms evidence, List<Airport> airports) {
        this.evidence = evidence;
        pooledDepartures = PooledRecords.of(airports, code -> evidence.of(Quantity.DEPARTURE_DELAY, code))
                .map(pool -> PooledRecords.parameters(DEPARTURES, pool));
        pooledArrivals = PooledRecords.of(airports, code -> evidence.of(Quantity.ARRIVAL_DELAY, code))
                .map(pool -> PooledRecords.parameters(ARRIVALS, pool));
    }

    Punctuality estimate(Airport airport, double taxiOut, double taxiIn, EstimateCollector findings) {
        Punctuality given = airport.traffic();
        String code = airport.code();
        double[] givenDepartures = {given.departureShift() - taxiOut, given.departureMedian(), given.departureShape()};
        double[] givenArrivals = {given.arrivalMean() + taxiIn, given.arrivalSd()};
        FittedCurve departures = findings.curve(
                Quantity.DEPARTURE_DELAY,
                code,
                "",
                fit(DEPARTURES, evidence.of(Quantity.DEPARTURE_DELAY, code), pooledDepartures, givenDepartures));
        FittedCurve arrivals = findings.curve(
                Quantity.ARRIVAL_DELAY,
                code,
                "",
                fit(ARRIVALS, evidence.of(Quantity.ARRIVAL_DELAY, code), pooledArrivals, givenArrivals));
        return new Punctuality(
                findings.note(departures, "departure_shift", 0, taxiOut),
                findings.note(departures, "departure_median", 1, 0),
                findings.note(departures, "departure_shape", 2, 0),
                findings.note(arrivals, "arrival_mean", 0, -taxiIn),
                findings.note(arrivals, "arrival_sd", 1, 0));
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
