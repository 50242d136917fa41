package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a plan's times fit to issue where delays alone cannot, since they would break a rule. It cancels the cheapest round
 * trip that either holds the flight that is seldom ready, or brings its aircraft.
 */
public final class UnreadyFlightCancellation {
    /** Each round frees slots, which lets other flights be delayed, and that can leave further flights unready. */
    private static final int MOST_ROUNDS = 8;

    private final Schedule schedule;
    private final RuleSet rules;
    private final IssuableTimes times;

    public UnreadyFlightCancellation(Schedule schedule, long seed) {
        this.schedule = schedule;
        rules = schedule.rules();
        times = new IssuableTimes(schedule, seed);
    }

    /** The plan with those cancellations. It breaks no rule that the given plan keeps. */
    public Plan appliedTo(Plan plan) {
        Plan current = times.of(plan);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Map<Flight, Integer> unready = times.unready(current);
            Plan next = current;
            for (String tail : current.rotations().keySet()) {
                next = withoutFirstUnready(next, tail, unready);
            }
            if (next.equals(current)) {
                break;
            }
            current = times.of(next);
        }
        return current;
    }

    private Plan withoutFirstUnready(Plan plan, String tail, Map<Flight, Integer> unready) {
        List<Leg> legs = plan.legsOf(tail);
        int stop = IntStream.range(0, legs.size())
                .filter(i -> unready.containsKey(legs.get(i).flight()))
                .findFirst()
                .orElse(-1);
        if (stop < 0 || isBetterLate(plan, legs.get(stop).flight(), unready)) {
            return plan;
        }
        Set<Breach> known = Breach.allIn(schedule, plan);
        return roundTrips(legs, stop)
                .map(trip -> Map.entry(trip, costOfCancelling(plan, trip)))
                .sorted(Map.Entry.comparingByValue())
                .map(trip -> plan.without(schedule, trip.getKey()))
                .filter(shorter -> known.containsAll(Breach.allIn(schedule, shorter)))
                .findFirst()
                .orElse(plan);
    }

    /** Landing a little after the window, or a locked flight leaving a little late, is no reason to cancel another flight. */
    private boolean isBetterLate(Plan plan, Flight flight, Map<Flight, Integer> unready) {
        Plan later = TimingRule.ISSUABLE.start(
                schedule,
                plan.withDelays(leg -> leg.flight().equals(flight) ? unready.getOrDefault(flight, 0) : leg.delay()));
        Set<Breach> added = Breach.allIn(schedule, later);
        added.removeAll(Breach.allIn(schedule, plan));
        return !added.isEmpty()
                && added.stream().allMatch(breach -> breach.rule() == Rule.WINDOW || breach.rule() == Rule.LOCKED);
    }

    /** The runs of legs that end where they begin, and that hold the leg at {@code stop} or end just before it. */
    private static Stream<List<Leg>> roundTrips(List<Leg> legs, int stop) {
        return IntStream.rangeClosed(0, stop)
                .boxed()
                .flatMap(first -> IntStream.rangeClosed(Math.max(first + 1, stop), legs.size())
                        .mapToObj(end -> legs.subList(first, end)))
                .filter(trip -> trip.get(0)
                        .flight()
                        .origin()
                        .equals(trip.get(trip.size() - 1).flight().destination()));
    }

    private double costOfCancelling(Plan plan, List<Leg> trip) {
        double ofJourneys = schedule.scenario().hasItineraries()
                ? new PassengerDay(schedule, plan.without(schedule, trip))
                        .figures()
                        .cost()
                : 0;
        return ofJourneys
                + trip.stream()
                        .filter(leg -> !leg.flight().isFerry())
                        .mapToDouble(leg ->
                                rules.costOfCancelling(leg.flight()) - rules.costOfDelay(leg.flight(), leg.delay()))
                        .sum();
    }
}
