package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SampledDays;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Bounds how much cheaper than a plan, on sampled days, any plan can be that has no more exchanges and the same end positions.
 *
 * <p>It is a Lagrangian bound. Subgradient steps (Held, Wolfe and Crowder 1974) set the multipliers on the routes known so far.
 * A {@link RouteSearch} for each aircraft then proves a bound for them, and adds the routes that were missing.
 */
public final class SampledGap {
    /** The sampled days. */
    public static final int DAYS = 256;

    /** A few seconds of arithmetic, at the usual effort. */
    private static final long MOST_WORK = 250_000_000;

    /** A day is too large if the work would not reach for this many rounds. */
    private static final int FEWEST_ROUNDS = 10;

    /** The steps shrink by this factor after each round that gains nothing, and the search ends when they are this short. */
    private static final double SHRINKAGE = 0.85;

    private static final double SHORTEST_STRIDE = 0.02;
    private static final int MOST_ROUNDS = 200;
    private static final int STEPS_A_ROUND = 30;

    /** A gap of less than this share is not worth more work. */
    private static final double CLOSE = 0.001;

    private final RoutingProblem problem;
    private final RouteSearch search;
    private final int exchanges;
    private final double planCost;

    /** By aircraft and airport, the number of the end position that it would fill there. */
    private final int[][] ends;

    private final int[] endDemand;
    private final List<List<CostedRoute>> known = new ArrayList<>();

    private SampledGap(RoutingProblem problem, SampledDays days, Routing plan) {
        this.problem = problem;
        search = new RouteSearch(problem, days, RouteSearch.Costing.LOWER_BOUND);
        exchanges = plan.exchanges();
        planCost = plan.cost();
        Map<Long, Integer> numbers = new HashMap<>();
        int airports = problem.schedule().scenario().airports().size();
        ends = IntStream.range(0, problem.tails())
                .mapToObj(tail -> IntStream.range(0, airports)
                        .map(airport ->
                                numbers.computeIfAbsent(problem.endPositionAt(tail, airport), added -> numbers.size()))
                        .toArray())
                .toArray(int[][]::new);
        endDemand = new int[numbers.size()];
        for (int tail = 0; tail < problem.tails(); tail++) {
            endDemand[endOf(tail, plan.route(tail))]++;
            known.add(new ArrayList<>(List.of(new CostedRoute(tail, plan.route(tail), plan.cost(tail)))));
        }
    }

    /**
     * The share of its cost by which a plan may exceed the best. It is empty if the day is too large, if the plan misses a check
     * or breaks a lock, or if there are itineraries, crews, ferries or flights that compete for slots, since rerouting does not try all plans then.
     */
    public static OptionalDouble of(Schedule schedule, Plan plan, long seed, double effort) {
        RuleSet rules = schedule.rules();
        if (schedule.scenario().hasItineraries()
                || schedule.scenario().hasCrews()
                || rules.remedies().ferries()
                || !plan.ferries().isEmpty()
                || schedule.openFlights().stream()
                        .anyMatch(flight -> rules.flownSlots().of(flight).isShared())) {
            return OptionalDouble.empty();
        }
        RandomKey root = RandomKey.of(seed, Purpose.EVALUATION, 0);
        return of(
                new RoutingProblem(schedule, plan),
                DaySimulation.tuned(schedule, Detail.COST)
                        .sample(
                                SimulatedPlan.of(schedule, plan),
                                IntStream.range(0, DAYS).mapToObj(root::child).toList()),
                effort);
    }

    static OptionalDouble of(RoutingProblem problem, SampledDays days, double effort) {
        Routing routing =
                new Routing(problem, problem.startRoutes(), new RouteCostCache(new RouteCosts(problem, days), 0));
        if (routing.cost() >= RouteCosts.BREAK) {
            return OptionalDouble.empty();
        }
        if (routing.cost() <= 0) {
            return OptionalDouble.of(0);
        }
        double bound = new SampledGap(problem, days, routing).bound(routing, (long) (effort * MOST_WORK));
        return bound > 0 ? OptionalDouble.of(Math.max(0, 1 - bound / routing.cost())) : OptionalDouble.empty();
    }

    private double bound(Routing plan, long mostWork) {
        if (search.tableWork() * problem.tails() * FEWEST_ROUNDS > mostWork) {
            return 0;
        }
        double[] shares = Vectors.of(
                problem.legCount(),
                leg -> plan.tailOf(leg) == Routing.CANCELLED
                        ? problem.leg(leg).cancellationCost()
                        : plan.cost(plan.tailOf(leg)) / plan.route(plan.tailOf(leg)).length);
        Multipliers multipliers =
                new Multipliers(shares, new double[endDemand.length], new double[] {planCost / (exchanges + 1) / 4});
        double best = 0;
        double stride = 1;
        for (int round = 0; round < MOST_ROUNDS && stride > SHORTEST_STRIDE && best < (1 - CLOSE) * planCost; round++) {
            OptionalDouble proved = prove(multipliers, mostWork);
            if (proved.isEmpty()) {
                break;
            }
            stride *= proved.getAsDouble() > best * (1 + CLOSE / 10) || proved.getAsDouble() < 0 ? 1 : SHRINKAGE;
            best = Math.max(best, proved.getAsDouble());

            multipliers = ascend(multipliers, stride);
        }
        return best;
    }

    /** The Lagrangian bound at these multipliers, unless the work runs out. */
    private OptionalDouble prove(Multipliers multipliers, long mostWork) {
        double bound = sharedPart(multipliers);
        for (int tail = 0; tail < problem.tails(); tail++) {
            double[] ofEnds = Arrays.stream(ends[tail])
                    .mapToDouble(end -> multipliers.ofEnds()[end])
                    .toArray();
            OptionalDouble least = search.least(
                    tail,
                    multipliers,
                    ofEnds,
                    net(cheapestKnown(tail, multipliers), multipliers),
                    mostWork,
                    known.get(tail)::add);
            if (least.isEmpty()) {
                return least;
            }
            bound += least.getAsDouble();
        }
        return OptionalDouble.of(bound);
    }

    /** The best multipliers that some steps find, as far as the known routes tell. */
    private Multipliers ascend(Multipliers from, double stride) {
        Multipliers current = from.copy();
        Multipliers best = from;
        double highest = Double.NEGATIVE_INFINITY;
        Multipliers slopes =
                new Multipliers(new double[problem.legCount()], new double[endDemand.length], new double[1]);
        for (int step = 0; step < STEPS_A_ROUND; step++) {
            double value = blendSlopes(current, slopes);
            if (value > highest) {
                highest = value;
                best = current.copy();
            }
            double norm = Vectors.dot(slopes.ofLegs(), slopes.ofLegs())
                    + Vectors.dot(slopes.ofEnds(), slopes.ofEnds())
                    + slopes.ofExchange()[0] * slopes.ofExchange()[0] / (exchanges + 1);
            double length = stride * Math.max(0, planCost - value) / Math.max(1, norm);
            Arrays.setAll(
                    current.ofLegs(),
                    leg -> Math.min(
                            problem.leg(leg).cancellationCost(),
                            current.ofLegs()[leg] + length * slopes.ofLegs()[leg]));
            Arrays.setAll(current.ofEnds(), end -> current.ofEnds()[end] + length * slopes.ofEnds()[end]);
            current.ofExchange()[0] =
                    Math.max(0, current.ofExchange()[0] + length * slopes.ofExchange()[0] / (exchanges + 1));
        }
        return best;
    }

    /** Adds a subgradient to half of the last direction, which damps zigzags, and returns the value on the known routes. */
    private double blendSlopes(Multipliers at, Multipliers slopes) {
        Arrays.setAll(slopes.ofLegs(), leg -> slopes.ofLegs()[leg] / 2 + 1);
        Arrays.setAll(slopes.ofEnds(), end -> slopes.ofEnds()[end] / 2 + endDemand[end]);
        slopes.ofExchange()[0] = slopes.ofExchange()[0] / 2 - exchanges;
        double value = sharedPart(at);
        for (int tail = 0; tail < problem.tails(); tail++) {
            CostedRoute cheapest = cheapestKnown(tail, at);
            value += net(cheapest, at);
            slopes.ofEnds()[endOf(tail, cheapest.route())]--;
            for (int leg : cheapest.route()) {
                slopes.ofLegs()[leg]--;
                slopes.ofExchange()[0] += problem.leg(leg).isExchangeFor(tail) ? 1 : 0;
            }
        }
        // A leg that already earns what cancelling it costs can earn no more.
        Arrays.setAll(
                slopes.ofLegs(),
                leg -> at.ofLegs()[leg] >= problem.leg(leg).cancellationCost()
                        ? Math.min(0, slopes.ofLegs()[leg])
                        : slopes.ofLegs()[leg]);
        return value;
    }

    private double sharedPart(Multipliers multipliers) {
        double part = -multipliers.ofExchange()[0] * exchanges;
        for (int leg = 0; leg < problem.legCount(); leg++) {
            part += Math.min(multipliers.ofLegs()[leg], problem.leg(leg).cancellationCost());
        }
        for (int end = 0; end < endDemand.length; end++) {
            part += multipliers.ofEnds()[end] * endDemand[end];
        }
        return part;
    }

    private CostedRoute cheapestKnown(int tail, Multipliers multipliers) {
        CostedRoute cheapest = known.get(tail).get(0);
        double least = Double.POSITIVE_INFINITY;
        for (CostedRoute route : known.get(tail)) {
            double net = net(route, multipliers);
            if (net < least) {
                least = net;
                cheapest = route;
            }
        }
        return cheapest;
    }

    private double net(CostedRoute found, Multipliers multipliers) {
        double net = found.cost() - multipliers.ofEnds()[endOf(found.tail(), found.route())];
        for (int leg : found.route()) {
            net -= multipliers.earning(problem, found.tail(), leg);
        }
        return net;
    }

    private int endOf(int tail, int[] route) {
        return ends[tail][problem.airportAt(tail, route, route.length)];
    }
}
