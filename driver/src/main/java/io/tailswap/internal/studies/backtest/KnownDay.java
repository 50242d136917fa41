package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
     * open. An overdue flight is given the delay that it already has.
     */
    Scenario scenario(String name, Scenario fitted) {
        List<Flight> placed = List.copyOf(placed().values());
        Instant end = placed.stream()
                .map(flight -> flight.delayedBy(minutesOverdue(flight)).to())
                .reduce(start, KnownDay::later);
        return Scenario.builder(
                        name,
                        new Period(
                                start,
                                end.plus(Duration.ofMinutes(fitted.recovery().maxDelay()))))
                .timeZone(fitted.timeZone())
                .recovery(fitted.recovery())
                .flights(placed)
                .disruptions(placed.stream()
                        .filter(flight -> minutesOverdue(flight) > 0)
                        .<Disruption>map(flight -> new Disruption.Delay(flight.name(), minutesOverdue(flight)))
                        .toList())
                .build();
    }

    /** The part of that scenario's departure delay that had accrued by the start. */
    int minutesOverdue() {
        return placed().values().stream().mapToInt(this::minutesOverdue).sum();
    }

    /** That scenario's flights, by their names in the records. */
    Map<String, Flight> placed() {
        Map<String, Flight> placed = new LinkedHashMap<>();
        flights.stream()
                .sorted(Comparator.comparing(flight -> flight.actualDeparture() == null))
                .collect(Collectors.groupingBy(Flight::aircraft, TreeMap::new, Collectors.toList()))
                .forEach((tail, rotation) -> placed.putAll(cutWhereBroken(tail, rotation)));
        return placed;
    }

    /** The recorded tail of one of that scenario's aircraft, which may be empty. */
    static String tailOf(String aircraft) {
        return aircraft.substring(0, aircraft.lastIndexOf('/'));
    }

    /** The name of the aircraft that takes over if this one's rotation is cut. */
    static String successorOf(String aircraft) {
        return tailOf(aircraft) + "/" + (Integer.parseInt(aircraft.substring(aircraft.lastIndexOf('/') + 1)) + 1);
    }

    private int minutesOverdue(Flight placed) {
        return placed.actualDeparture() == null
                ? new Period(placed.departure(), later(start, placed.departure())).minutes()
                : 0;
    }

    /**
     * Splits a rotation where it does not connect. Retiming can give two flights the same departure, so their names are
     * chosen to sort in flying order.
     */
    private Map<String, Flight> cutWhereBroken(String tail, List<Flight> rotation) {
        Map<String, Flight> placed = new LinkedHashMap<>();
        int piece = 1;
        Instant previous = Instant.MIN;
        for (int leg = 0; leg < rotation.size(); leg++) {
            Flight flight = rotation.get(leg);
            if (leg > 0
                    && (tail.isEmpty() || !rotation.get(leg - 1).destination().equals(flight.origin()))) {
                piece++;
                previous = Instant.MIN;
            }
            Flight next =
                    placed(flight, String.format(Locale.ROOT, "%s/%04d", tail, leg), tail + "/" + piece, previous);
            placed.put(flight.name(), next);
            previous = next.departure();
        }
        return placed;
    }

    /**
     * A scenario orders an aircraft's flights, and separates past from open ones, by scheduled departure. So that time is
     * moved before the start if the flight has left, and otherwise to that of the previous flight or later.
     */
    private Flight placed(Flight flight, String name, String aircraft, Instant previous) {
        Instant left = flight.actualDeparture();
        Instant due = flight.departure();
        Instant departure = left == null ? later(due, previous) : due.isBefore(start) ? due : start.minus(MINUTE);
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
