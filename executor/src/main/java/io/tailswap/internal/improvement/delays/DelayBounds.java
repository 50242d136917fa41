package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.model.plan.CrewWindows;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.FlightSlots;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.rules.SlotLedger;
import io.tailswap.internal.model.scenario.Flight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Finds ranges for the delays of some legs such that no choice within them, however combined, takes a plan further past
 * {@code max_delay}, a given delay, the window, a closure, a slot, a lock, a planned check, its aircraft's availability or a rule about crews than it already is. For times that
 * can be issued, the same holds for a grounding.
 *
 * <p>The ranges widen from the planned delays together, a minute at a time. A leg that reaches a slot reserves a place in
 * it or stops short, so spare places go to the nearest legs. A place that a leg might leave is never offered to another.
 */
public final class DelayBounds {
    private final RuleSet rules;
    private final Plan plan;
    private final TimingRule timing;
    private final SlotLedger ledger;
    private final Schedule schedule;
    private final CrewWindows crews;

    private DelayBounds(Schedule schedule, Plan plan, TimingRule timing) {
        this.schedule = schedule;
        rules = schedule.rules();
        crews = new CrewWindows(schedule, plan);
        this.plan = plan;
        this.timing = timing;
        ledger = plan.bookedIn(rules.flownSlots().newLedger(), rules);
    }

    /** The ranges, in whole minutes and in the order of {@code legs}. They hold the plan's own delays. */
    public static Box of(Schedule schedule, Plan plan, List<Leg> legs, TimingRule timing) {
        DelayBounds bounds = new DelayBounds(schedule, plan, timing);
        List<Range> ranges = legs.stream().map(leg -> bounds.new Range(leg)).toList();
        List<Range> widening = new ArrayList<>(ranges);
        while (!widening.isEmpty()) {
            widening.removeIf(range -> !range.widen());
        }
        return new Box(
                ranges.stream().mapToDouble(range -> range.lower).toArray(),
                ranges.stream().mapToDouble(range -> range.upper).toArray());
    }

    /** One leg's range so far, and the places that it holds. */
    private final class Range {
        private final Flight flight;
        private final FlightSlots slots;
        private final AircraftRules aircraft;
        private final List<AircraftRules.Check> checks;
        private final boolean avoidsGroundings;

        /** One entry for each place. */
        private final List<Integer> held = new ArrayList<>();

        private int lower;
        private int upper;
        private int least;
        private int most;

        Range(Leg leg) {
            flight = leg.flight();
            slots = rules.flownSlots().of(flight);
            aircraft = rules.of(Objects.requireNonNull(plan.assignmentOf(flight).aircraft()));
            checks = aircraft.checks().stream()
                    .filter(check -> !overlaps(check, leg.delay()))
                    .toList();
            avoidsGroundings = timing == TimingRule.ISSUABLE && isAirworthy(leg.delay());
            Arrays.stream(slots.usedAt(rules.departure(flight, leg.delay()))).forEach(held::add);
            lower = leg.delay();
            upper = leg.delay();
            least = Math.max(rules.leastDelay(flight), aircraft.availableFrom() - rules.departure(flight, 0));
            most = (int) Math.min(
                    Math.min(rules.mostDelay(flight), rules.lockedDelay(flight)),
                    (long) aircraft.availableUntil() - rules.arrival(flight, 0));
            if (schedule.scenario().hasCrews()) {
                leaveTimeForCrews(plan.positionOf(schedule, flight));
            }
        }

        private void leaveTimeForCrews(int leg) {
            long first = crews.earliest(
                    leg, Objects.requireNonNull(plan.assignmentOf(flight).aircraft()));
            long last = crews.latest(leg);
            for (CrewWindows.AircraftChange change : crews.changesInto(leg)) {
                first = change.keepsAircraft() ? first : Math.max(first, change.landBy() + change.minutes());
            }
            for (CrewWindows.AircraftChange change : crews.changesOutOf(leg)) {
                last = change.keepsAircraft() ? last : Math.min(last, change.landBy() - flight.blockMinutes());
            }
            least = (int) Math.max(least, first - rules.departure(flight, 0));
            most = (int) Math.min(most, last - rules.departure(flight, 0));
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
            if ((!checks.isEmpty() && checks.stream().anyMatch(check -> overlaps(check, delay)))
                    || (avoidsGroundings && !isAirworthy(delay))) {
                return false;
            }
            int[] used = slots.usedAt(rules.departure(flight, delay));
            if (used.length == 0) {
                return true;
            }
            List<Integer> needed = new ArrayList<>(Arrays.stream(used).boxed().toList());
            held.forEach(needed::remove);
            boolean fits = ledger.tryBooking(
                    needed.stream().mapToInt(Integer::intValue).toArray());
            if (fits) {
                held.addAll(needed);
            }
            return fits;
        }

        private boolean overlaps(AircraftRules.Check check, int delay) {
            return check.overlaps(rules.departure(flight, delay), rules.arrival(flight, delay));
        }

        private boolean isAirworthy(int delay) {
            int departure = rules.departure(flight, delay);
            return aircraft.groundings().isEmpty()
                    || aircraft.clearOfGroundings(departure, flight.blockMinutes(), AircraftRules.Repairs.MAY_BE_EARLY)
                            == departure;
        }
    }
}
