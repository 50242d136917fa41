package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.GammaTime;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.random.TruncatedNormal;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Traffic;
import java.io.Serializable;
import java.util.List;

/**
 * An airport.
 *
 * @param stream the number of its random stream
 * @param departures when other airlines' departures are scheduled, in order
 * @param arrivals the same for their arrivals
 */
record AirportModel(
        long stream,
        double taxiOut,
        double taxiIn,
        TruncatedNormal turn,
        TruncatedNormal refuelTurn,
        GammaTime repair,
        RunwayConditions takeOffs,
        RunwayConditions landings,
        Airport.Punctuality punctuality,
        int[] departures,
        int[] arrivals)
        implements Serializable {

    static AirportModel of(Schedule schedule, Airport airport, List<Traffic> traffic) {
        Scenario scenario = schedule.scenario();
        RunwayConditions takeOffs = new AirportTimeline(schedule, airport, Movement.DEPARTURE).conditions();
        return new AirportModel(
                RandomKey.numberOf("airport " + airport.code()),
                airport.taxiOut(),
                airport.taxiIn(),
                distributionOf(airport.turn()),
                distributionOf(airport.refuelTurn()),
                new GammaTime(airport.repair().shape(), airport.repair().scale()),
                takeOffs,
                takeOffs.isEverClosed()
                        ? new AirportTimeline(schedule, airport, Movement.ARRIVAL).conditions()
                        : takeOffs,
                airport.traffic(),
                timesOf(traffic, Movement.DEPARTURE, scenario.window()),
                timesOf(traffic, Movement.ARRIVAL, scenario.window()));
    }

    private static TruncatedNormal distributionOf(Airport.Turn turn) {
        return new TruncatedNormal(turn.mean(), turn.sd(), turn.least());
    }

    private static int[] timesOf(List<Traffic> traffic, Movement movement, Period window) {
        return traffic.stream()
                .filter(other -> other.movement() == movement)
                .mapToInt(other -> window.minuteOf(other.time()))
                .toArray();
    }
}
