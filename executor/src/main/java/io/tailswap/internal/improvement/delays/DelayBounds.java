package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.model.scenario.Slot;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds ranges for the delays of some legs such that no choice within them, however combined, takes a plan further past
 * {@code max_delay}, a given delay, the window, a closure, a slot or a planned check than it already is.
 *
 * <p>The ranges widen from the planned delays together, a minute at a time. A leg that reaches a slot reserves a place in
 * it or stops short, so spare places go to the nearest legs. A place that a leg might leave is never offered to another.
 */
final class DelayBounds {
    private final Schedule schedule;
    private final Plan plan;
    private final List<Room> rooms = new ArrayList<>();

    /** A slot or a closure, and the movements that it can still take. */
    private static final class Room {
        private final Slot slot;
        private int spare;

        Room(Slot slot, int spare) {
            this.slot = slot;
            this.spare = spare;
        }
    }

    private DelayBounds(Schedule schedule, Plan plan) {
        this.schedule = schedule;
        this.plan = plan;
        List<Leg> flown =
                plan.rotations(schedule).values().stream().flatMap(List::stream).toList();
        List<Flight> fixed = schedule.fixedFlights();
        for (Slot slot : schedule.scenario().slots()) {
            int used = flown.stream()
                            .mapToInt(leg -> slot.usedBy(leg.flight(), leg.block()))
                            .sum()
                    + fixed.stream()
                            .mapToInt(flight -> slot.usedBy(flight, schedule.expectedBlock(flight)))
                            .sum();
            rooms.add(new Room(slot, slot.limit() - used));
        }
        for (Disruption.Closure closure : schedule.scenario().closures()) {
            rooms.add(new Room(new Slot(closure.airport(), closure.period(), 0, null), 0));
        }
    }

    /** The ranges, in whole minutes and in the order of {@code legs}. They hold the plan's own delays. */
    static Box of(Schedule schedule, Plan plan, List<Leg> legs) {
        DelayBounds bounds = new DelayBounds(schedule, plan);
        List<Range> ranges = legs.stream().map(leg -> bounds.new Range(leg)).toList();
        boolean widened = true;
        while (widened) {
            widened = false;
            for (Range range : ranges) {
                widened |= range.widen();
            }
        }
        return new Box(
                ranges.stream().mapToDouble(range -> range.lower).toArray(),
                ranges.stream().mapToDouble(range -> range.upper).toArray());
    }

    /** One leg's range so far, and the places that it holds. */
    private final class Range {
        private final Flight flight;
        private final List<Room> nearby;
        private final int[] held;
        private final List<Period> checks;
        private int lower;
        private int upper;
        private int least;
        private int most;

        Range(Leg leg) {
            Scenario scenario = schedule.scenario();
            flight = leg.flight();
            nearby = rooms.stream()
                    .filter(room -> room.slot.airport().equals(flight.origin())
                            || room.slot.airport().equals(flight.destination()))
                    .toList();
            held = nearby.stream()
                    .mapToInt(room -> room.slot.usedBy(flight, leg.block()))
                    .toArray();
            checks = scenario.checks().stream()
                    .filter(check ->
                            check.aircraft().equals(plan.get(leg.index()).aircraft()))
                    .map(PlannedCheck::period)
                    .filter(period -> !period.overlaps(leg.block()))
                    .toList();
            lower = leg.delay();
            upper = leg.delay();
            least = schedule.givenDelay(flight);
            most = Math.min(
                    scenario.recovery().maxDelay(),
                    new Period(flight.arrival(), scenario.window().to()).minutes());
        }

        /** Tries a minute more at each end, and says whether either moved. */
        boolean widen() {
            int width = upper - lower;
            if (lower > least && reserve(lower - 1)) {
                lower--;
            } else {
                least = lower;
            }
            if (upper < most && reserve(upper + 1)) {
                upper++;
            } else {
                most = upper;
            }
            return upper - lower > width;
        }

        /** Takes every further place that the flight needs at this delay, or none. */
        private boolean reserve(int delay) {
            Period block = flight.delayedBy(delay);
            int[] needed = new int[held.length];
            for (int i = 0; i < held.length; i++) {
                needed[i] = Math.max(0, nearby.get(i).slot.usedBy(flight, block) - held[i]);
                if (needed[i] > Math.max(0, nearby.get(i).spare)) {
                    return false;
                }
            }
            if (checks.stream().anyMatch(block::overlaps)) {
                return false;
            }
            for (int i = 0; i < held.length; i++) {
                held[i] += needed[i];
                nearby.get(i).spare -= needed[i];
            }
            return true;
        }
    }
}
