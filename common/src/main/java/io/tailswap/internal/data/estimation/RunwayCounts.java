package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fewest runways that explain an airport's peak throughput and also carry the scenario's own timetable. */
final class RunwayCounts {
    private static final double PEAK_QUANTILE = 0.99;

    /** The timetable's busiest hour may use this share of the runways' rate. Queues grow without bound near 1. */
    private static final double GREATEST_USE = 0.9;

    private static final int MOST_RUNWAYS = 100;

    private final RecordHistograms histograms;
    private final double hourlyRate;
    private final Map<String, List<Traffic>> timetable;

    RunwayCounts(RecordHistograms histograms, Scenario scenario) {
        this.histograms = histograms;
        hourlyRate = 60 / scenario.simulation().service().mean();
        Stream<Traffic> ours = scenario.flights().stream()
                .flatMap(flight -> Stream.of(
                        new Traffic(flight.origin(), Movement.DEPARTURE, flight.departure()),
                        new Traffic(flight.destination(), Movement.ARRIVAL, flight.arrival())));
        timetable = Stream.concat(ours, scenario.traffic().stream()).collect(Collectors.groupingBy(Traffic::airport));
    }

    /** Empty if the records cover too few hours for an estimate and the given runways are enough. */
    Optional<Integer> estimate(Airport airport, EstimateCollector collector) {
        String code = airport.code();
        MinuteHistogram takeOffs = histograms.of(Quantity.HOURLY_TAKE_OFFS, code);
        MinuteHistogram landings = histograms.of(Quantity.HOURLY_LANDINGS, code);
        long hours = Math.round(takeOffs.total() + landings.total());
        // A saturated hour can hold one movement more than the rate.
        int observed = runwaysFor(Math.max(peak(takeOffs), peak(landings)) - 1);
        int needed = runwaysFor(
                Math.max(busiestHour(code, Movement.DEPARTURE), busiestHour(code, Movement.ARRIVAL)) / GREATEST_USE);
        int runways = Math.max(observed, needed);
        if (hours < EstimateBasis.ENOUGH && runways <= airport.runways()) {
            collector.note(
                    code,
                    "",
                    "runways",
                    airport.runways(),
                    Double.NaN,
                    new EstimateBasis(hours, EstimateBasis.Source.DEFAULT, EstimateBasis.SCENARIO));
            return Optional.empty();
        }
        EstimateBasis basis = needed > observed
                ? new EstimateBasis(hours, EstimateBasis.Source.BORROWED, "the timetable")
                : new EstimateBasis(hours, EstimateBasis.Source.OWN, "");
        collector.note(code, "", "runways", runways, Double.NaN, basis);
        return Optional.of(runways);
    }

    private int runwaysFor(double hourlyMovements) {
        return (int) Math.max(1, Math.min(MOST_RUNWAYS, Math.ceil(hourlyMovements / hourlyRate)));
    }

    private static int peak(MinuteHistogram hours) {
        return hours.isEmpty() ? 0 : hours.quantile(PEAK_QUANTILE);
    }

    /** The most movements that are scheduled in any 60 minutes. */
    private int busiestHour(String airport, Movement kind) {
        List<Instant> times = timetable.getOrDefault(airport, List.of()).stream()
                .filter(movement -> movement.movement() == kind)
                .map(Traffic::time)
                .sorted()
                .toList();
        int most = 0;
        int first = 0;
        for (int last = 0; last < times.size(); last++) {
            while (Duration.between(times.get(first), times.get(last)).toHours() >= 1) {
                first++;
            }
            most = Math.max(most, last - first + 1);
        }
        return most;
    }
}
