package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Backlog;
import io.tailswap.internal.model.scenario.Morning;
import java.time.DayOfWeek;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The gate delays of one day's flights from some hour on, beside what the morning led one to expect of them. */
final class RestOfDay {
    /** Quick turns can make a good day's total delay zero or negative, which has no logarithm. */
    private static final double LEAST_FACTOR = 0.1;

    private final Start start;
    private final double taxiRatio;
    private final List<RouteDelays> routes;

    /**
     * What was known when the rest of the day began.
     *
     * @param surprises by airport, as {@link AirportMornings#surprisesAt} gives them
     */
    record Start(DayOfWeek weekday, Morning morning, Backlog backlog, Map<String, Double> surprises) {}

    /** The sums over one route's flights, with the sum of the morning's surprises at its two airports. */
    private static final class RouteDelays {
        final List<String> airports;
        double surprise;
        double minutes;
        double minutesSquared;
        double usual;
        double usualSquared;
        double products;

        RouteDelays(List<String> airports) {
            this.airports = airports;
        }

        void add(double delay, double mean) {
            minutes += delay;
            minutesSquared += delay * delay;
            usual += mean;
            usualSquared += mean * mean;
            products += delay * mean;
        }

        double expected(double slope) {
            return usual * StrictMath.exp(slope * surprise);
        }
    }

    /** Sums over some flights of their expected delays and their errors, with the day's own factor divided out. */
    record Errors(double expected, double expectedSquared, double error, double errorSquared) {
        Errors plus(Errors other) {
            return new Errors(
                    expected + other.expected,
                    expectedSquared + other.expectedSquared,
                    error + other.error,
                    errorSquared + other.errorSquared);
        }
    }

    /** The first derivative of the quasi-likelihood by the slope, and minus the second. */
    record Derivatives(double score, double information) {}

    RestOfDay(Start start, HourlyMeans gate, List<HourlyMeans.Delay> delays, double taxiRatio) {
        this.start = start;
        this.taxiRatio = taxiRatio;
        Map<List<String>, RouteDelays> byRoute = new LinkedHashMap<>();
        for (HourlyMeans.Delay delay : delays) {
            byRoute.computeIfAbsent(
                            List.of(delay.airport(), delay.leg().flight().destination()), RouteDelays::new)
                    .add(delay.minutes(), gate.mean(delay.airport(), delay.hour()));
        }
        routes = List.copyOf(byRoute.values());
        for (RouteDelays route : routes) {
            route.airports.forEach(airport -> route.surprise += start.surprises.getOrDefault(airport, 0.0));
        }
    }

    Start start() {
        return start;
    }

    double logTaxiFactor() {
        return StrictMath.log(Math.max(LEAST_FACTOR, taxiRatio));
    }

    /** The delays over their expected sum, once the airports' mornings count with this slope. It is 1 if none is expected. */
    double factor(double slope) {
        double expected = sum(route -> route.expected(slope));
        return expected > 0 ? Math.max(LEAST_FACTOR, sum(route -> route.minutes) / expected) : 1;
    }

    /** Of a Poisson regression in which the day has its own intercept. */
    Derivatives derivativesAt(double slope) {
        double expected = sum(route -> route.expected(slope));
        if (expected == 0) {
            return new Derivatives(0, 0);
        }
        double centre = sum(route -> route.expected(slope) * route.surprise) / expected;
        return new Derivatives(
                sum(route -> route.minutes * (route.surprise - centre)),
                factor(slope)
                        * sum(route -> route.expected(slope) * (route.surprise - centre) * (route.surprise - centre)));
    }

    /** Of all the flights. */
    Errors errors(double slope) {
        double factor = factor(slope);
        return routes.stream()
                .map(route -> errorsOf(route, slope, factor))
                .reduce(new Errors(0, 0, 0, 0), Errors::plus);
    }

    /** For each airport that expects any delay, of the flights that leave it or are bound for it. */
    List<Errors> errorsByAirport(double slope) {
        double factor = factor(slope);
        Map<String, Errors> byAirport = new TreeMap<>();
        for (RouteDelays route : routes) {
            Errors errors = errorsOf(route, slope, factor);
            route.airports.forEach(airport -> byAirport.merge(airport, errors, Errors::plus));
        }
        return byAirport.values().stream().filter(errors -> errors.expected > 0).toList();
    }

    private static Errors errorsOf(RouteDelays route, double slope, double factor) {
        double local = StrictMath.exp(slope * route.surprise);
        double expectedSquared = local * local * route.usualSquared;
        return new Errors(
                local * route.usual,
                expectedSquared,
                route.minutes / factor - local * route.usual,
                route.minutesSquared / (factor * factor) - 2 * local * route.products / factor + expectedSquared);
    }

    private double sum(ToDoubleFunction<RouteDelays> value) {
        return routes.stream().mapToDouble(value).sum();
    }
}
