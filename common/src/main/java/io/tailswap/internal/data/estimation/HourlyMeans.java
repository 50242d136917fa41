package io.tailswap.internal.data.estimation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.special.Gamma;

/**
 * One kind of primary delay: a mean for each airport and hour, and a Weibull shape for all. A mean is the product of
 * the overall mean, a factor for the hour and one for the airport, since few airports have enough records for each
 * hour.
 */
final class HourlyMeans {
    /** Each factor is shrunk towards 1 by a prior worth this many average flights. */
    private static final double PRIOR_FLIGHTS = 100;

    private static final double LEAST_SHAPE = 0.25;
    private static final double GREATEST_SHAPE = 5;

    private final List<Delay> delays;
    private final double overall;
    private final Map<Integer, Double> hourFactors;
    private final Map<String, Double> airportFactors;

    /** One flight's delay, with the local hour of its scheduled departure. */
    record Delay(FlownLeg leg, int hour, double minutes) {
        String airport() {
            return leg.flight().origin();
        }
    }

    HourlyMeans(List<Delay> delays) {
        this.delays = delays;
        overall = Math.max(
                0, delays.stream().mapToDouble(Delay::minutes).average().orElse(0));
        hourFactors = factors(Delay::hour, delay -> overall);
        airportFactors = factors(Delay::airport, delay -> overall * hourFactors.getOrDefault(delay.hour, 1.0));
    }

    private <K> Map<K, Double> factors(Function<Delay, K> key, ToDoubleFunction<Delay> expected) {
        double prior = PRIOR_FLIGHTS * overall;
        return delays.stream()
                .collect(Collectors.groupingBy(
                        key,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                group -> overall == 0
                                        ? 0.0
                                        : Math.max(0, prior + sum(group, Delay::minutes))
                                                / (prior + sum(group, expected)))));
    }

    double mean(String airport, int hour) {
        return overall * hourFactors.getOrDefault(hour, 1.0) * airportFactors.getOrDefault(airport, 1.0);
    }

    /** The sum of these delays over the sum of their means, or 1 if no delay is expected. */
    double ratio(List<Delay> some) {
        double expected = sum(some, delay -> mean(delay.airport(), delay.hour));
        return expected > 0 ? sum(some, Delay::minutes) / expected : 1;
    }

    /** The shape that gives the delays' variance about their own day's means. */
    double shape() {
        double squares = 0;
        double meanSquares = 0;
        for (List<Delay> day : byDate().values()) {
            double factor = ratio(day);
            for (Delay delay : day) {
                double mean = factor * mean(delay.airport(), delay.hour);
                squares += (delay.minutes - mean) * (delay.minutes - mean);
                meanSquares += mean * mean;
            }
        }
        return meanSquares == 0 ? 1 : shapeWith(StrictMath.log1p(squares / meanSquares));
    }

    SortedMap<LocalDate, List<Delay>> byDate() {
        return delays.stream()
                .collect(Collectors.groupingBy(delay -> delay.leg.date(), TreeMap::new, Collectors.toList()));
    }

    /** A Weibull of shape k has E[X²] / E[X]² = Γ(1 + 2/k) / Γ(1 + 1/k)². */
    private static double shapeWith(double logMomentRatio) {
        UnivariateFunction excess =
                shape -> Gamma.logGamma(1 + 2 / shape) - 2 * Gamma.logGamma(1 + 1 / shape) - logMomentRatio;
        if (excess.value(LEAST_SHAPE) <= 0) {
            return LEAST_SHAPE;
        }
        return excess.value(GREATEST_SHAPE) >= 0
                ? GREATEST_SHAPE
                : new BisectionSolver().solve(100, excess, LEAST_SHAPE, GREATEST_SHAPE);
    }

    private static double sum(List<Delay> delays, ToDoubleFunction<Delay> value) {
        return delays.stream().mapToDouble(value).sum();
    }
}
