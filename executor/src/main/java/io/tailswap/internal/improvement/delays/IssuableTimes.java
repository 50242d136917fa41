package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Delays the flights of a plan that are seldom ready at their planned time, until each is ready on a fair share of
 * simulated days. An aircraft keeps its times if later ones would break a rule, such as {@code max_delay}.
 */
final class IssuableTimes {
    private static final int DAYS = 400;

    /**
     * The share of those days on which a flight must be ready. It is nearly four standard errors above {@link
     * AircraftRules#LEAST_CHANCE}, so that other days will bear it out.
     */
    private static final double SHARE = 0.16;

    /** Below this share, a flight that cannot be delayed is worth cancelling. It is nearly three standard errors above the least. */
    private static final double TOLERATED_SHARE = 0.14;

    /** A pass allows for most of its own knock-on effects, so two or three are usual. */
    private static final int MOST_PASSES = 10;

    private static final int MOST_HALVINGS = 6;

    private final Schedule schedule;
    private final DaySimulation simulation;
    private final Replications days;

    IssuableTimes(Schedule schedule, long seed) {
        this.schedule = schedule;
        simulation = DaySimulation.tuned(schedule, Detail.COST);
        days = Replications.common(RandomKey.of(seed, Purpose.READINESS, 0), 0, DAYS);
    }

    Plan of(Plan plan) {
        Plan current = carried(plan);
        Set<Flight> refused = new HashSet<>();
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            Map<Flight, Integer> needed = neededDelays(current, SHARE);
            needed.keySet().removeAll(refused);
            Plan next = withinRules(current, needed, MOST_HALVINGS);
            needed.forEach((flight, delay) -> {
                if (next.assignmentOf(flight).delay() < delay) {
                    refused.add(flight);
                }
            });
            if (next.equals(current)) {
                break;
            }
            current = next;
        }
        return current;
    }

    /** The flights of a plan that are too seldom ready, with the delay that each needs. A narrow miss of {@link #SHARE} is let pass. */
    Map<Flight, Integer> unready(Plan plan) {
        return neededDelays(plan, TOLERATED_SHARE);
    }

    /** The flights that are ready on less than a share of days, with the delay that each needs. */
    private Map<Flight, Integer> neededDelays(Plan plan, double share) {
        double[][] leastDelays = simulation.leastDelays(SimulatedPlan.of(schedule, plan), days);
        Map<Flight, Integer> needed = new LinkedHashMap<>();
        for (List<Leg> rotation : plan.rotations().values()) {
            // By day, how much later the aircraft runs because of the delays added to its earlier legs.
            double[] added = new double[DAYS];
            for (Leg leg : rotation) {
                double[] before = leastDelays[plan.positionOf(schedule, leg.flight())];
                double[] after = Vectors.of(DAYS, day -> before[day] + added[day]);
                int delay = readyShare(after, leg.delay()) >= share
                        ? leg.delay()
                        : (int) Math.ceil(Sample.of(after).quantile(SHARE));
                if (delay > leg.delay()) {
                    needed.put(leg.flight(), delay);
                }
                Arrays.setAll(added, day -> Math.max(after[day], delay) - Math.max(before[day], leg.delay()));
            }
        }
        return needed;
    }

    private static double readyShare(double[] leastDelays, int delay) {
        return (double) Arrays.stream(leastDelays)
                        .filter(least -> least <= delay)
                        .count()
                / DAYS;
    }

    /**
     * The plan with the needed delays, except those that would make it break another rule. Through a slot, a delay can
     * make another aircraft break one. Such delays are found by halving the set.
     */
    private Plan withinRules(Plan plan, Map<Flight, Integer> needed, int halvings) {
        if (needed.isEmpty()) {
            return plan;
        }
        Set<Breach> known = Breach.allIn(schedule, plan);
        Map<Flight, Integer> wanted = new LinkedHashMap<>(needed);
        while (true) {
            Plan later = carried(plan.withDelays(leg -> Math.max(leg.delay(), wanted.getOrDefault(leg.flight(), 0))));
            Set<Breach> added = Breach.allIn(schedule, later);
            added.removeAll(known);
            if (added.isEmpty()) {
                return later;
            }
            Set<Flight> culprits = new HashSet<>();
            added.forEach(
                    breach -> lastDelayedUpTo(breach.flight(), plan, wanted).ifPresent(culprits::add));
            if (culprits.isEmpty()) {
                return halvings == 0 || wanted.size() < 2 ? plan : inHalves(plan, wanted, halvings - 1);
            }
            wanted.keySet().removeAll(culprits);
        }
    }

    private Plan inHalves(Plan plan, Map<Flight, Integer> needed, int halvings) {
        Map<Flight, Integer> first = new LinkedHashMap<>();
        Map<Flight, Integer> second = new LinkedHashMap<>();
        needed.forEach((flight, delay) -> (first.size() < needed.size() / 2 ? first : second).put(flight, delay));
        return withinRules(withinRules(plan, first, halvings), second, halvings);
    }

    /** The last leg with a new delay that comes no later in its rotation than the flight with this name. */
    private Optional<Flight> lastDelayedUpTo(String name, Plan plan, Map<Flight, Integer> wanted) {
        return plan.legs()
                .map(Leg::flight)
                .filter(flight -> flight.name().equals(name))
                .flatMap(flight -> {
                    List<Flight> rotation =
                            plan
                                    .legsOf(Objects.requireNonNull(
                                            plan.assignmentOf(flight).aircraft()))
                                    .stream()
                                    .map(Leg::flight)
                                    .toList();
                    return rotation.subList(0, rotation.indexOf(flight) + 1).stream();
                })
                .filter(wanted::containsKey)
                .reduce((earlier, later) -> later);
    }

    private Plan carried(Plan plan) {
        return TimingRule.ISSUABLE.start(schedule, plan);
    }
}
