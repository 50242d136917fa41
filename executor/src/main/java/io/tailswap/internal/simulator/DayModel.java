package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.ArtaProcess;
import io.tailswap.internal.maths.random.Weibull;
import io.tailswap.internal.model.rules.EndPositionRule;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.SimulationSettings;
import io.tailswap.internal.model.scenario.Traffic;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A schedule reduced to the numbers that the simulation needs. Here, as everywhere in this package, a time is in minutes
 * from the window's start.
 *
 * @param flights the open flights, in the schedule's order
 * @param slotRoom by slot, the movements that it has left for the open flights
 *
 * @param length of the window
 * @param passengers null unless the scenario has itineraries
 * @param extensionCost of a duty that passes its limit
 */
record DayModel(
        FlightModel[] flights,
        AircraftModel[] fleet,
        AirportModel[] airports,
        int[] slotRoom,
        EndPositionRule endPositions,

        Costs costs,
        ArtaProcess service,
        SimulationSettings.Diversion diversion,
        Weibull life,
        FactorModel factors,
        int length,
        @Nullable PassengerRules passengers,
        double extensionCost)
        implements Serializable {

    static DayModel of(Schedule schedule) {
        Scenario scenario = schedule.scenario();
        SimulationSettings settings = scenario.simulation();
        SimulationSettings.RunwayService service = settings.service();
        List<String> codes = scenario.airports().stream().map(Airport::code).toList();
        Map<String, List<Traffic>> traffic =
                scenario.traffic().stream().collect(Collectors.groupingBy(Traffic::airport));
        return new DayModel(
                schedule.openFlights().stream()
                        .map(flight -> FlightModel.of(schedule, flight, codes))
                        .toArray(FlightModel[]::new),
                schedule.rotations().stream()
                        .map(rotation -> AircraftModel.of(schedule, rotation, codes))
                        .toArray(AircraftModel[]::new),
                scenario.airports().stream()
                        .map(airport ->
                                AirportModel.of(schedule, airport, traffic.getOrDefault(airport.code(), List.of())))
                        .toArray(AirportModel[]::new),
                schedule.rules().flownSlots().room(),
                schedule.rules().endPositions(),
                scenario.costs(),
                ArtaProcess.calibrated(
                        service.mean(), RunwayConditions.DAY_SEPARATION, service.phases(), service.autocorrelation()),
                settings.diversion(),
                new Weibull(settings.failure().shape(), settings.failure().scale()),
                FactorModel.of(schedule),
                scenario.window().minutes(),
                scenario.hasItineraries() ? schedule.rules().passengers() : null,
                scenario.crews().prices().extension());
    }

    /** The factor on all the primary delays of the day with this key. */
    double factorOn(long dayKey) {
        return factors.on(dayKey);
    }
}
