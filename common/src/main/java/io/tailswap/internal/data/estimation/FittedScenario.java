package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A scenario whose routes and airports were estimated, with each estimate and the distributions behind them. */
public record FittedScenario(Scenario scenario, List<ParameterEstimate> estimates, List<FittedCurve> curves) {
    /**
     * Replaces every parameter that the records inform, and keeps the rest. Primary delays are removed, because the
     * fitted turn times include them. Equal histograms give equal results.
     */
    public static FittedScenario of(Scenario given, RecordHistograms histograms) {
        EstimateCollector collector = new EstimateCollector();
        Scenario withAirports = given.toBuilder()
                .airports(airports(given, histograms, collector))
                .build();
        List<Route> routes = new FlightTimes(histograms, withAirports).estimate(collector);
        return new FittedScenario(
                withAirports.toBuilder()
                        .routes(routes)
                        .primaryDelays(List.of())
                        .dayFactors(List.of())
                        .build(),
                collector.estimates(),
                collector.curves());
    }

    private static List<Airport> airports(Scenario given, RecordHistograms histograms, EstimateCollector collector) {
        RunwayCounts runwayCounts = new RunwayCounts(histograms, given);
        TaxiTimes taxiOuts = new TaxiTimes(histograms, given.airports(), Quantity.TAXI_OUT);
        TaxiTimes taxiIns = new TaxiTimes(histograms, given.airports(), Quantity.TAXI_IN);
        TurnTimes turnTimes = new TurnTimes(histograms, given.airports());
        ScheduleDeviations deviations = new ScheduleDeviations(histograms, given.airports());
        List<Airport> fitted = new ArrayList<>();
        for (Airport airport : given.airports()) {
            Optional<Integer> runways = runwayCounts.estimate(airport, collector);
            double taxiOut = taxiOuts.estimate(airport.code(), airport.taxiOut(), collector);
            double taxiIn = taxiIns.estimate(airport.code(), airport.taxiIn(), collector);
            TurnTimes.Turns turns = turnTimes.estimate(airport, collector);
            fitted.add(new Airport(
                    airport.code(),
                    airport.timeZone(),
                    runways.orElse(airport.runways()),
                    runways.orElse(airport.peakRunways()),
                    taxiOut,
                    taxiIn,
                    turns.plain(),
                    turns.refuel(),
                    deviations.estimate(airport, taxiOut, taxiIn, collector),
                    airport.repair(),
                    airport.minTurn(),
                    airport.minConnection()));
        }
        return fitted;
    }
}
