package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An aircraft as it stands when the window opens.
 *
 * @param stream the number of its random stream
 * @param age flying minutes since its last check
 * @param flown the number of its historical flights
 * @param airport where it stands, or is bound for
 * @param underWay its last historical flight, if that has yet to arrive
 * @param lastArrival when that flight is expected at the gate, or minus infinity if it has not flown
 * @param groundings in order of their start
 */
record AircraftModel(
        long stream,
        double age,
        int flown,
        int airport,
        @Nullable UnderWay underWay,
        double lastArrival,
        int availableFrom,
        int availableUntil,
        AircraftRules.Outage[] groundings,
        AircraftRules.Check[] checks)
        implements Serializable {

    /**
     * A flight that has left the gate and has not arrived.
     *
     * @param departure when it left
     * @param extraAirTime what its estimated arrival adds to its block time
     */
    record UnderWay(FlightModel flight, double departure, double extraAirTime) implements Serializable {}

    static AircraftModel of(Schedule schedule, Rotation rotation, List<String> airportCodes) {
        Period window = schedule.scenario().window();
        Aircraft aircraft = rotation.aircraft();
        AircraftRules rules = schedule.rules().of(aircraft.name());
        Flight last = rotation.lastFlown();
        double lastArrival = last == null ? Double.NEGATIVE_INFINITY : rules.landed();
        UnderWay underWay = null;
        if (last != null && lastArrival > 0) {
            double left = window.timeOf(schedule.expectedBlock(last).from());
            underWay =
                    new UnderWay(FlightModel.of(schedule, last, airportCodes), left, extraAirTime(last, left, window));
        }
        return new AircraftModel(
                streamOf(aircraft.name()),
                aircraft.minutesSinceCheck(),
                rotation.history().size(),
                airportCodes.indexOf(rotation.startAirport()),
                underWay,
                lastArrival,
                rules.availableFrom(),
                rules.availableUntil(),
                rules.groundings().toArray(AircraftRules.Outage[]::new),
                rules.checks().toArray(AircraftRules.Check[]::new));
    }

    static long streamOf(String tail) {
        return RandomKey.numberOf("aircraft " + tail);
    }

    /** An estimate for the window's first minute says only that the flight has not arrived yet. */
    private static double extraAirTime(Flight flight, double left, Period window) {
        Instant estimate = flight.actualArrival();
        return estimate == null || window.timeOf(estimate) <= 1
                ? 0
                : window.timeOf(estimate) - left - flight.blockMinutes();
    }
}
