package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Flies rotations under a real day's own delays (Lan, Clarke and Barnhart 2006). A flight's own delay is what its
 * aircraft's arrival and turn do not explain. It keeps that delay and its time from gate to gate, whoever flies it. Times
 * are minutes from the start.
 */
final class Replay {
    private final Map<String, OwnTimes> flights = new HashMap<>();
    private final Map<String, Double> firstArrivals = new HashMap<>();

    /**
     * What belongs to one open flight.
     *
     * @param due its scheduled departure, or the start if that is later
     * @param earliest the same, or its actual departure if it left early
     * @param turn the airport's, or the actual one if that was quicker
     * @param gateDelay its wait once it could have left
     */
    private record OwnTimes(double due, double earliest, double turn, double gateDelay, double block) {}

    /** Takes apart a day, of which the schedule is the known part. */
    Replay(FlownDay day, Schedule schedule) {
        Period clock = schedule.scenario().window();
        Map<String, Flight> placed = day.known().placed();
        Map<String, Flight> records = new HashMap<>();
        day.flights()
                .forEach(flight -> records.put(
                        Objects.requireNonNull(placed.get(flight.name())).name(), flight));
        for (Rotation rotation : schedule.rotations()) {
            Flight last = rotation.lastFlown();
            double arrived = last == null
                    ? Double.NEGATIVE_INFINITY
                    : clock.minuteOf(arrivalOf(Objects.requireNonNull(records.get(last.name()))));
            firstArrivals.put(rotation.aircraft().name(), arrived);
            for (Flight flight : rotation.open()) {
                Flight actual = Objects.requireNonNull(records.get(flight.name()));
                double left = clock.minuteOf(Objects.requireNonNull(actual.actualDeparture()));
                double due = Math.max(0, clock.minuteOf(actual.departure()));
                double earliest = Math.min(due, left);
                double turn = Math.min(schedule.airport(flight.origin()).turn().mean(), left - arrived);
                double gateDelay = left - Math.max(earliest, arrived + turn);
                arrived = clock.minuteOf(arrivalOf(actual));
                flights.put(flight.name(), new OwnTimes(due, earliest, turn, gateDelay, arrived - left));
            }
        }
    }

    /** The minutes of departure delay after the start on a plan's rotations. Each flight leaves as soon as it can. */
    double delayOn(Plan plan) {
        double delay = 0;
        for (Map.Entry<String, List<Leg>> rotation : plan.rotations().entrySet()) {
            double arrived = Objects.requireNonNull(firstArrivals.get(rotation.getKey()));
            for (Leg leg : rotation.getValue()) {
                OwnTimes own = Objects.requireNonNull(flights.get(leg.flight().name()));
                double left = Math.max(own.earliest, arrived + own.turn) + own.gateDelay;
                delay += Math.max(0, left - own.due);
                arrived = left + own.block;
            }
        }
        return delay;
    }

    /** A diverted flight has no recorded arrival, and is taken to need its scheduled time. */
    private static Instant arrivalOf(Flight flight) {
        return Objects.requireNonNullElseGet(
                flight.actualArrival(),
                () -> Objects.requireNonNull(flight.actualDeparture()).plus(Duration.ofMinutes(flight.blockMinutes())));
    }
}
