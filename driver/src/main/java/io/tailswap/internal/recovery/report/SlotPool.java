package io.tailswap.internal.recovery.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The slots that the page draws: those that a plan fills, and those that a flight it changes uses. A day may have
 * thousands of others. Similar plans fill most slots equally, so each slot and count is stored once.
 */
final class SlotPool {
    private final Schedule schedule;
    private final LocalTimes times;
    private final List<Slot> slots;
    private final Pool<Entry> entries = new Pool<>();

    /**
     * A slot under a plan. It is written as an array, to keep the page small.
     *
     * @param movement the kind that counts, or null for both
     * @param from minutes from the window's start, as is {@code to}
     * @param period the same in words
     * @param used the movements in it, including those that no plan can change
     */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Entry(String airport, @Nullable Movement movement, int from, int to, String period, int limit, int used) {}

    private record Flown(Flight flight, Period block, boolean changed) {}

    /** Takes the slots that overlap the chart's {@code span}. Those with no room are {@link Curfews}. */
    SlotPool(Schedule schedule, Period span) {
        this.schedule = schedule;
        times = new LocalTimes(schedule);
        slots = schedule.scenario().slots().stream()
                .filter(slot -> slot.limit() > 0 && slot.period().overlaps(span))
                .toList();
    }

    /** Adds the slots to draw for a plan, and returns their positions among the {@link #entries()}. */
    List<Integer> add(Plan plan) {
        Map<String, List<Flown>> byAirport = flightsByAirport(plan);
        List<Integer> positions = new ArrayList<>();
        for (Slot slot : slots) {
            int used = 0;
            boolean usedByChange = false;
            for (Flown flown : byAirport.getOrDefault(slot.airport(), List.of())) {
                int movements = slot.usedBy(flown.flight(), flown.block());
                used += movements;
                usedByChange |= movements > 0 && flown.changed();
            }
            if (usedByChange || used >= slot.limit()) {
                positions.add(entries.add(entryOf(slot, used)));
            }
        }
        return positions;
    }

    List<Entry> entries() {
        return entries.values();
    }

    private Map<String, List<Flown>> flightsByAirport(Plan plan) {
        List<Flown> flights = new ArrayList<>();
        schedule.fixedFlights()
                .forEach(flight -> flights.add(new Flown(flight, schedule.expectedBlock(flight), false)));
        for (Flight flight : schedule.openFlights()) {
            Assignment assignment = plan.assignmentOf(flight);
            if (!assignment.cancelled()) {
                boolean changed = !assignment.equals(Assignment.asScheduled(flight));
                flights.add(new Flown(flight, flight.delayedBy(assignment.delay()), changed));
            }
        }
        Map<String, List<Flown>> byAirport = new HashMap<>();
        for (Flown flown : flights) {
            Stream.of(flown.flight().origin(), flown.flight().destination())
                    .distinct()
                    .forEach(airport -> byAirport
                            .computeIfAbsent(airport, code -> new ArrayList<>())
                            .add(flown));
        }
        return byAirport;
    }

    private Entry entryOf(Slot slot, int used) {
        Period period = slot.period();
        return new Entry(
                slot.airport(),
                slot.movement(),
                times.axisMinute(period.from()),
                times.axisMinute(period.to()),
                times.axisPeriod(period),
                slot.limit(),
                used);
    }
}
