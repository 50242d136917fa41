package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.LogLogistic;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Route;
import io.tailswap.internal.model.scenario.Schedule;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flight, with its airports as positions in {@link DayModel#airports()}.
 *
 * @param stream the number of its random stream under that of the aircraft that flies it
 * @param earliest its scheduled departure plus any given delay
 */
record FlightModel(
        long stream,
        int origin,
        int destination,
        int departure,
        int earliest,
        int arrival,
        int passengers,
        LogLogistic airTime,
        @Nullable PrimaryDelayModel primaryDelay)
        implements Serializable {

    static FlightModel of(Schedule schedule, Flight flight, List<String> airportCodes) {
        Period window = schedule.scenario().window();
        Route route = schedule.route(flight);
        int departure = window.minuteOf(flight.departure());
        return new FlightModel(
                RandomKey.numberOf(flight.name()),
                airportCodes.indexOf(flight.origin()),
                airportCodes.indexOf(flight.destination()),
                departure,
                departure + Math.max(0, schedule.givenDelay(flight)),
                window.minuteOf(flight.arrival()),
                flight.passengers(),
                new LogLogistic(route.median(), route.shape()),
                schedule.primaryDelay(flight).map(PrimaryDelayModel::of).orElse(null));
    }
}
