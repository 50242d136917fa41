package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Turns hourly capacities into slots.  */
final class HourlySlots {

    private final Map<Queue, List<TimeRange>> ranges = new HashMap<>();

    private record Queue(String airport, Movement movement) {}

    /** The earliest and latest time at which a flight can make one of its movements. */
    private record TimeRange(Instant earliest, Instant latest, boolean isOpen) {
        boolean overlaps(Period period) {
            return earliest.isBefore(period.to()) && !latest.isBefore(period.from());
        }
    }

    private HourlySlots(Schedule schedule) {
        int maxDelay = schedule.scenario().recovery().maxDelay();
        schedule.openFlights().forEach(flight -> add(flight, flight.delayedBy(0), flight.delayedBy(maxDelay), true));
        for (Flight flight : schedule.fixedFlights()) {
            add(flight, schedule.expectedBlock(flight), schedule.expectedBlock(flight), false);
        }
    }

    /** Every airport's, since a plan may add a flight anywhere. */
    static List<Slot> all(Period window, Capacities capacities) {
        return capacities.airports().stream()
                .flatMap(airport -> Stream.of(Movement.values())
                        .flatMap(movement -> allOf(
                                new Queue(airport, movement),
                                window,
                                hour -> capacities.lowestLimit(airport, movement, hour))))
                .toList();
    }

    /** Those that a plan within {@code max_delay} could exceed, in no particular order. */
    static List<Slot> of(Schedule schedule, Capacities capacities) {
        HourlySlots slots = new HourlySlots(schedule);
        return slots.ranges.entrySet().stream()
                .flatMap(queue -> allOf(
                                queue.getKey(),
                                schedule.scenario().window(),
                                hour -> capacities.limit(
                                        queue.getKey().airport(), queue.getKey().movement(), hour))
                        .filter(slot -> canBind(slot, queue.getValue())))
                .toList();
    }

    private void add(Flight flight, Period earliest, Period latest, boolean isOpen) {
        ranges.computeIfAbsent(new Queue(flight.origin(), Movement.DEPARTURE), any -> new ArrayList<>())
                .add(new TimeRange(earliest.from(), latest.from(), isOpen));
        ranges.computeIfAbsent(new Queue(flight.destination(), Movement.ARRIVAL), any -> new ArrayList<>())
                .add(new TimeRange(earliest.to(), latest.to(), isOpen));
    }

    /** A slot for each hour, but only one for a run of hours with no capacity. */
    private static Stream<Slot> allOf(Queue queue, Period window, ToIntFunction<Instant> limit) {
        Stream<Period> curfews = Capacities.runs(window, hour -> limit.applyAsInt(hour) == 0).stream();
        Stream<Period> hours = Capacities.hours(window)
                .filter(hour -> limit.applyAsInt(hour) > 0)
                .map(hour -> new Period(hour, hour.plus(Capacities.HOUR)));
        return Stream.concat(curfews, hours)
                .map(period -> new Slot(queue.airport(), period, limit.applyAsInt(period.from()), queue.movement()));
    }

    private static boolean canBind(Slot slot, List<TimeRange> ranges) {
        List<TimeRange> candidates =
                ranges.stream().filter(range -> range.overlaps(slot.period())).toList();
        return candidates.size() > slot.limit() && candidates.stream().anyMatch(TimeRange::isOpen);
    }
}
