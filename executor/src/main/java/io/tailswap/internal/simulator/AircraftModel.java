package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.GammaTime;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Rotation;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Schedule;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft as it stands when the window opens.
 *
 * @param stream the number of its random stream
 * @param age flying minutes since its last check
 * @param flown the number of its historical flights
 * @param underWay its last historical flight, if that has yet to arrive
 * @param lastDeparture when its last historical flight leaves the gate
 * @param lastArrival when that flight is expected at the gate, or minus infinity if it has not flown
 * @param groundings in order of their start
 */
record AircraftModel(
        long stream,
        double age,
        int flown,
        @Nullable FlightModel underWay,
        double lastDeparture,
        double lastArrival,
        Grounding[] groundings,
        Check[] checks)
        implements Serializable {

    /** A repair that begins at {@code from}, or on landing if that is later. */
    record Grounding(double from, GammaTime repair) implements Serializable {}

    /** A planned check. */
    record Check(double from, double minutes) implements Serializable {}

    static AircraftModel of(Schedule schedule, Rotation rotation, List<String> airportCodes) {
        Scenario scenario = schedule.scenario();
        Period window = scenario.window();
        Aircraft aircraft = rotation.aircraft();
        List<Flight> history = rotation.history();
        Period block = rotation.lastBlock();
        double lastArrival = block == null ? Double.NEGATIVE_INFINITY : DayModel.timeOf(block.to(), window);
        return new AircraftModel(
                RandomKey.numberOf("aircraft " + aircraft.name()),
                aircraft.minutesSinceCheck(),
                history.size(),
                lastArrival > 0 ? FlightModel.of(schedule, history.get(history.size() - 1), airportCodes) : null,
                block == null ? Double.NEGATIVE_INFINITY : DayModel.timeOf(block.from(), window),
                lastArrival,
                groundingsOf(scenario, aircraft),
                checksOf(scenario, aircraft).stream()
                        .map(PlannedCheck::period)
                        .map(period -> new Check(DayModel.timeOf(period.from(), window), period.minutes()))
                        .toArray(Check[]::new));
    }

    /** The aircraft's checks that touch the window, in order. */
    static List<PlannedCheck> checksOf(Scenario scenario, Aircraft aircraft) {
        return scenario.checks().stream()
                .filter(check -> check.aircraft().equals(aircraft.name()))
                .filter(check -> check.period().overlaps(scenario.window()))
                .toList();
    }

    /** A grounding whose {@code ready} time has passed when the window opens is over, and is left out. */
    private static Grounding[] groundingsOf(Scenario scenario, Aircraft aircraft) {
        return scenario.disruptions(Disruption.Grounding.class).stream()
                .filter(grounding -> grounding.aircraft().equals(aircraft.name()))
                .filter(grounding -> grounding.ready().isAfter(scenario.window().from()))
                .sorted(Comparator.comparing(Disruption.Grounding::from))
                .map(grounding -> new Grounding(
                        DayModel.timeOf(grounding.from(), scenario.window()),
                        new GammaTime(
                                grounding.repair().shape(), grounding.repair().scale())))
                .toArray(Grounding[]::new);
    }
}
