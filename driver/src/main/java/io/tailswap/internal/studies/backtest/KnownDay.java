package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What was known of a day at its start. The constructor erases every later actual time, so no forecast can use them.
 *
 * @param flights in order of scheduled departure; one whose tail is unknown has an empty aircraft
 */
record KnownDay(Instant start, List<Flight> flights) {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    KnownDay {
        flights = flights.stream().map(flight -> censored(flight, start)).toList();
    }

    /**
     * The rest of the day, with default airports and no traffic. Flights that have left are history, and all others are
     * open. So the departure delay of doing nothing is the delay that accrues after the start.
     */
    Scenario scenario(String name, Scenario fitted) {
        List<Flight> placed = new ArrayList<>();
        flights.stream()
                .sorted(Comparator.comparing(flight -> flight.actualDeparture() == null))
                .collect(Collectors.groupingBy(Flight::aircraft, TreeMap::new, Collectors.toList()))
                .forEach((tail, rotation) -> placed.addAll(cutWhereBroken(tail, rotation)));
        Instant end = placed.stream().map(Flight::arrival).reduce(start, KnownDay::later);
        return Scenario.builder(
                        name,
                        new Period(
                                start,
                                end.plus(Duration.ofMinutes(fitted.recovery().maxDelay()))))
                .timeZone(fitted.timeZone())
                .recovery(fitted.recovery())
                .flights(placed)
                .build();
    }

    /**
     * Splits a rotation where it does not connect. Retiming can give two flights the same departure, so their names are
     * chosen to sort in flying order.
     */
    private List<Flight> cutWhereBroken(String tail, List<Flight> rotation) {
        List<Flight> placed = new ArrayList<>();
        int piece = 1;
        for (int leg = 0; leg < rotation.size(); leg++) {
            Flight flight = rotation.get(leg);
            if (leg > 0
                    && (tail.isEmpty() || !rotation.get(leg - 1).destination().equals(flight.origin()))) {
                piece++;
            }
            placed.add(placed(flight, String.format(Locale.ROOT, "%s/%04d", tail, leg), tail + "/" + piece));
        }
        return placed;
    }

    /**
     * A scenario separates past from open flights by scheduled departure. So that time is moved before the start if the
     * flight has left, and otherwise to the start or later.
     */
    private Flight placed(Flight flight, String name, String aircraft) {
        Instant left = flight.actualDeparture();
        Instant due = flight.departure();
        Instant departure = left == null ? later(due, start) : due.isBefore(start) ? due : start.minus(MINUTE);
        Duration block = Duration.ofMinutes(flight.blockMinutes());
        Instant arrived = flight.actualArrival();
        // The simulation treats a flight as airborne only if its arrival is after the start. It then samples a new
        // arrival time.
        if (left != null && arrived == null && !left.plus(block).isAfter(start)) {
            arrived = start.plus(MINUTE);
        }
        return new Flight(
                name,
                flight.origin(),
                flight.destination(),
                departure,
                departure.plus(block),
                aircraft,
                flight.passengers(),
                left,
                arrived);
    }

    private static Flight censored(Flight flight, Instant start) {
        Instant left = ifBy(flight.actualDeparture(), start);
        return new Flight(
                flight.name(),
                flight.origin(),
                flight.destination(),
                flight.departure(),
                flight.arrival(),
                flight.aircraft(),
                flight.passengers(),
                left,
                left == null ? null : ifBy(flight.actualArrival(), start));
    }

    private static @Nullable Instant ifBy(@Nullable Instant time, Instant start) {
        return time == null || time.isAfter(start) ? null : time;
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
