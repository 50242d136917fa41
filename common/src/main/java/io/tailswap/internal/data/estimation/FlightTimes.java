package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The time from take-off to landing on each route that the scenario flies. */
final class FlightTimes {
    private static final DistributionFamily FAMILY = new LogLogisticFamily();
    private static final int SIMILAR_ROUTES = 5;

    private final RecordHistograms histograms;
    private final Schedule schedule;
    private final Map<String, Airport> airports;
    private final List<Lender> lenders;

    /** A route with enough records for other routes to borrow from, and its median scheduled time. */
    private record Lender(String origin, String destination, int scheduled, MinuteHistogram records) {}

    /** The scenario's taxi times must be the fitted ones. */
    FlightTimes(RecordHistograms histograms, Scenario scenario) {
        this.histograms = histograms;
        schedule = new Schedule(scenario);
        airports = scenario.airports().stream().collect(Collectors.toMap(Airport::code, airport -> airport));
        lenders = histograms.keys(Quantity.SCHEDULED_TIME).stream()
                .map(key -> new Lender(
                        key.airport(),
                        key.detail(),
                        histograms
                                .of(key.quantity(), key.airport(), key.detail())
                                .quantile(0.5),
                        airTimes(key.airport(), key.detail())))
                .filter(lender -> lender.records().total() >= EstimateBasis.ENOUGH)
                .toList();
    }

    /** A route that the scenario lists but does not fly stays as it is. */
    List<Route> estimate(EstimateCollector collector) {
        Map<List<String>, Route> routes = new LinkedHashMap<>();
        schedule.scenario().routes().forEach(route -> routes.put(List.of(route.origin(), route.destination()), route));
        schedule.scenario().flights().stream()
                .sorted(Comparator.comparing(Flight::origin)
                        .thenComparing(Flight::destination)
                        .thenComparingInt(Flight::blockMinutes))
                .collect(Collectors.groupingBy(
                        flight -> List.of(flight.origin(), flight.destination()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((ends, flights) -> routes.put(ends, estimate(flights.get(flights.size() / 2), collector)));
        return List.copyOf(routes.values());
    }

    private Route estimate(Flight typical, EstimateCollector collector) {
        FittedCurve curve = collector.curve(Quantity.AIR_TIME, typical.origin(), typical.destination(), fit(typical));
        return new Route(
                typical.origin(),
                typical.destination(),
                collector.note(curve, "median", 0, 0),
                collector.note(curve, "shape", 1, 0));
    }

    private FittedDistribution fit(Flight typical) {
        MinuteHistogram records = airTimes(typical.origin(), typical.destination());
        Route given = schedule.route(typical);
        FittedDistribution alone =
                new FittedDistribution(FAMILY, records, EstimateBasis.SCENARIO, given.median(), given.shape());
        if (alone.basis().source() == EstimateBasis.Source.OWN || lenders.isEmpty()) {
            return alone;
        }
        List<Lender> reverse = lenders.stream()
                .filter(lender -> lender.origin().equals(typical.destination())
                        && lender.destination().equals(typical.origin()))
                .toList();
        if (!reverse.isEmpty()) {
            return new FittedDistribution(FAMILY, records, "the reverse route", lent(reverse, typical));
        }
        List<Lender> similar = lenders.stream()
                .sorted(Comparator.comparingInt(lender -> Math.abs(lender.scheduled() - typical.blockMinutes())))
                .limit(SIMILAR_ROUTES)
                .toList();
        return new FittedDistribution(FAMILY, records, "similar routes", lent(similar, typical));
    }

    /** The lenders' geometric mean. Medians scale with the scheduled time, which allows for distance and wind. */
    private static double[] lent(List<Lender> chosen, Flight typical) {
        double logMedian = 0;
        double logShape = 0;
        for (Lender lender : chosen) {
            double[] parameters = PooledRecords.parameters(FAMILY, lender.records());
            logMedian += StrictMath.log(parameters[0] * typical.blockMinutes() / lender.scheduled()) / chosen.size();
            logShape += StrictMath.log(parameters[1]) / chosen.size();
        }
        return new double[] {Math.min(FitWindow.DAY, StrictMath.exp(logMedian)), StrictMath.exp(logShape)};
    }

    /** Where only gate-to-gate times are known, the taxi times are subtracted from them. */
    private MinuteHistogram airTimes(String origin, String destination) {
        MinuteHistogram recorded = histograms.of(Quantity.AIR_TIME, origin, destination);
        Airport from = airports.get(origin);
        Airport to = airports.get(destination);
        if (from == null || to == null) {
            return recorded;
        }
        int taxiing = (int) Math.round(from.taxiOut() + to.taxiIn());
        return recorded.plus(histograms
                .of(Quantity.BLOCK_TIME, origin, destination)
                .shifted(-taxiing)
                .between(1, FitWindow.DAY));
    }
}
