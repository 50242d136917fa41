package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Adds primary delays and good and bad days to a fitted scenario.
 *
 * <p>In the published model, turn times include all gate delay, but they affect only flights whose aircraft is late.
 * Here a turn is the unimpeded time, as a taxi time is, and what it leaves unexplained is a primary delay, which any
 * flight can have.
 */
public final class ExtendedFit {
    private static final double UNIMPEDED_SHARE = 0.25;
    private static final String TURN_MEAN = "turn_mean";

    private final FittedScenario published;
    private final Map<String, Airport> airports;
    private final List<FlownLeg> legs;
    private final EstimateCollector collector = new EstimateCollector();

    private ExtendedFit(FittedScenario published, List<FlownLeg> legs) {
        this.published = published;
        this.legs = legs;
        airports = published.scenario().airports().stream()
                .collect(Collectors.toMap(Airport::code, airport -> airport, (first, second) -> first, TreeMap::new));
    }

    /**
     * Extends a fit with flights that left the scenario's airports. Their order affects only floating-point rounding.
     */
    public static FittedScenario of(FittedScenario published, List<FlownLeg> legs) {
        return new ExtendedFit(published, legs).fit();
    }

    /** Warnings about the parts that the records were too poor to estimate. */
    public static List<String> warnings(FittedScenario extended) {
        List<String> warnings = new ArrayList<>();
        if (extended.estimates().stream()
                .filter(estimate -> estimate.parameter().equals(TURN_MEAN))
                .allMatch(estimate -> estimate.basis().source() == EstimateBasis.Source.DEFAULT)) {
            warnings.add("No record shows an aircraft arriving late for its next flight. If the records lack aircraft"
                    + " or arrival times, delays that were passed on are taken for primary ones, and so count twice.");
        }
        if (extended.scenario().dayFactors().isEmpty()) {
            warnings.add(
                    "Good and bad days are left out, since the records have fewer than %s days with %s flights each."
                            .formatted(DayFactors.LEAST_DAYS, DayFactors.LEAST_FLIGHTS));
        }
        return warnings;
    }

    private FittedScenario fit() {
        replaceTurns();
        HourlyMeans gate = means(leg -> leg.gateDelay(origin(leg).turn().mean()));
        HourlyMeans taxi = means(this::taxiDelay);
        DayFactors factors =
                new DayFactors(gate, taxi, airports, published.scenario().timeZone());
        Scenario scenario = published.scenario().toBuilder()
                .airports(List.copyOf(airports.values()))
                .primaryDelays(table(gate, taxi, factors.mornings()))
                .dayFactors(factors.estimate())
                .build();
        Stream<ParameterEstimate> kept = published.estimates().stream()
                .filter(estimate -> !estimate.parameter().contains("turn_"));
        return new FittedScenario(
                scenario,
                Stream.concat(kept, collector.estimates().stream()).toList(),
                published.curves().stream()
                        .filter(curve -> curve.quantity() != Quantity.TURN)
                        .toList());
    }

    /**
     * For an airport with few records, its own quartile is blended with that of all airports, in proportion to its
     * records.
     */
    private void replaceTurns() {
        List<FlownLeg> tightTurns =
                legs.stream().filter(leg -> leg.slack() <= FlownLeg.PRESSURE).toList();
        MinuteHistogram pool = turnsOf(tightTurns);
        Map<String, List<FlownLeg>> byOrigin = tightTurns.stream()
                .collect(Collectors.groupingBy(leg -> leg.flight().origin()));
        airports.replaceAll((code, airport) -> {
            MinuteHistogram own = turnsOf(byOrigin.getOrDefault(code, List.of()));
            double minutes = pool.isEmpty() ? airport.turn().mean() : pool.quantile(UNIMPEDED_SHARE);
            if (!own.isEmpty()) {
                minutes += Math.min(1, own.total() / EstimateBasis.ENOUGH) * (own.quantile(UNIMPEDED_SHARE) - minutes);
            }
            EstimateBasis basis = EstimateBasis.of(own, pool.isEmpty() ? EstimateBasis.SCENARIO : EstimateBasis.POOL);
            double error = own.total() < EstimateBasis.ENOUGH ? Double.NaN : own.quantileError(UNIMPEDED_SHARE);
            return airport.withFixedTurn(collector.note(code, "", TURN_MEAN, minutes, error, basis));
        });
    }

    private static MinuteHistogram turnsOf(List<FlownLeg> tightTurns) {
        return MinuteHistogram.of(tightTurns.stream()
                .collect(Collectors.groupingBy(
                        leg -> (int) (leg.slack() + leg.departureDelay()), Collectors.counting())));
    }

    /**
     * The excess taxi time at both ends. Only the sum affects the next flight, and the simulation adds it before
     * take-off.
     */
    private double taxiDelay(FlownLeg leg) {
        Airport destination = airports.get(leg.flight().destination());
        double inbound = destination == null || Double.isNaN(leg.taxiIn()) ? 0 : leg.taxiIn() - destination.taxiIn();
        return leg.taxiOut() - origin(leg).taxiOut() + inbound;
    }

    private HourlyMeans means(ToDoubleFunction<FlownLeg> minutes) {
        return new HourlyMeans(legs.stream()
                .map(leg -> new HourlyMeans.Delay(
                        leg,
                        leg.flight().departure().atZone(origin(leg).timeZone()).getHour(),
                        minutes.applyAsDouble(leg)))
                .filter(delay -> !Double.isNaN(delay.minutes()))
                .toList());
    }

    private List<PrimaryDelay> table(HourlyMeans gate, HourlyMeans taxi, AirportMornings mornings) {
        double gateShape = rounded(gate.shape());
        double taxiShape = rounded(taxi.shape());
        return airports.keySet().stream()
                .flatMap(code -> IntStream.range(0, 24)
                        .mapToObj(hour -> new PrimaryDelay(
                                code,
                                hour,
                                rounded(gate.mean(code, hour)),
                                gateShape,
                                rounded(taxi.mean(code, hour)),
                                taxiShape,
                                rounded(mornings.usualExcess(code, hour)))))
                .toList();
    }

    private Airport origin(FlownLeg leg) {
        return Objects.requireNonNull(airports.get(leg.flight().origin()));
    }

    private static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
