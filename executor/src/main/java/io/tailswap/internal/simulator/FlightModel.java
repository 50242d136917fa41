package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.LogLogistic;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Route;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flight, with its airports as positions in {@link DayModel#airports()}.
 *
 * @param stream the number of its random stream under that of an aircraft
 * @param scheduledAircraft the number of the random stream of the aircraft that is scheduled to fly it
 * @param earliest its scheduled departure plus any given delay
 * @param usualTurn the least turn that goes with the turn times of its origin
 */
record FlightModel(
        long stream,
        long scheduledAircraft,
        int origin,
        int destination,
        int departure,
        int earliest,
        int arrival,
        int passengers,
        int usualTurn,
        FlightSlots slots,
        LogLogistic airTime,
        @Nullable PrimaryDelayModel primaryDelay)
        implements Serializable {

    static FlightModel of(Schedule schedule, Flight flight, List<String> airportCodes) {
        Period window = schedule.scenario().window();
        Route route = schedule.route(flight);
        int departure = window.minuteOf(flight.departure());
        return new FlightModel(
                RandomKey.numberOf(flight.name()),
                AircraftModel.streamOf(flight.aircraft()),
                airportCodes.indexOf(flight.origin()),
                airportCodes.indexOf(flight.destination()),
                departure,
                departure + schedule.rules().leastDelay(flight),
                window.minuteOf(flight.arrival()),
                schedule.rules().passengersCostedWith(flight),
                schedule.rules().turns().at(flight.origin()),
                schedule.rules().flownSlots().of(flight),
                new LogLogistic(route.median(), route.shape()),
                schedule.primaryDelay(flight).map(PrimaryDelayModel::of).orElse(null));
    }

    int block() {
        return arrival - departure;
    }
}
