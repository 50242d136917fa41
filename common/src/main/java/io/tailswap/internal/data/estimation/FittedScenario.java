package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A scenario whose routes and airports were estimated, with each estimate and the distributions behind them. */
public record FittedScenario(Scenario scenario, List<ParameterEstimate> estimates, List<FittedCurve> curves) {
    /** Replaces all that the evidence speaks of, and keeps the rest. Primary delays go, since these turns take them in. Equal evidence gives equal results. */
    public static FittedScenario of(Scenario given, RecordHistograms evidence) {
        EstimateCollector findings = new EstimateCollector();
        Scenario withAirports =
                given.toBuilder().airports(airports(given, evidence, findings)).build();
        List<Route> routes = new FlightTimes(evidence, withAirports).estimate(findings);
        return new FittedScenario(
                withAirports.toBuilder()
                        .routes(routes)
                        .primaryDelays(List.of())
                        .dayFactors(List.of())
                        .build(),
                findings.estimates(),
                findings.curves());
    }

    private static List<Airport> airports(Scenario given, RecordHistograms evidence, EstimateCollector findings) {
        RunwayCounts runwayCounts = new RunwayCounts(evidence, given);
        TaxiTimes taxiOuts = new TaxiTimes(evidence, given.airports(), Quantity.TAXI_OUT);
        TaxiTimes taxiIns = new TaxiTimes(evidence, given.airports(), Quantity.TAXI_IN);
        TurnTimes turnTimes = new TurnTimes(evidence, given.airports());
        ScheduleDeviations deviations = new ScheduleDeviations(evidence, given.airports());
        List<Airport> fitted = new ArrayList<>();
        for (Airport airport : given.airports()) {
            Optional<Integer> runways = runwayCounts.estimate(airport, findings);
            double taxiOut = taxiOuts.estimate(airport.code(), airport.taxiOut(), findings);
            double taxiIn = taxiIns.estimate(airport.code(), airport.taxiIn(), findings);
            TurnTimes.Turns turns = turnTimes.estimate(airport, findings);
            fitted.add(new Airport(
                    airport.code(),
                    airport.timeZone(),
                    runways.orElse(airport.runways()),
                    runways.orElse(airport.peakRunways()),
                    taxiOut,
                    taxiIn,
                    turns.plain(),
                    turns.refuel(),
                    deviations.estimate(airport, taxiOut, taxiIn, findings),
                    airport.repair()));
        }
        return fitted;
    }
}
