package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.simulator.SampledDays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Finds the route of one aircraft whose cost is lowest net of what it earns, by branch and bound. For one thread at a time. */
final class RouteSearch {
    /** The minutes in one step of the table that bounds the rest of a route. */
    private static final int STEP = 5;

    private final RoutingProblem problem;
    private final SampledDays days;
    private final Costs costs;
    private final int[][] outbounds;
    private final int steps;

    /** By step, the legs that can leave in it. */
    private final int[][] leaving;

    /** By step and airport, the least net cost from being ready there and then, if no flight were ever later than planned. */
    private final double[][] toGo;

    private final List<AircraftDays> stack = new ArrayList<>();
    private final BitSet used = new BitSet();
    private final int[] route;
    private final Costing costing;
    private long work;

    // Of the search in progress.
    private int tail;
    private double[] earnings = new double[0];
    private double[] endEarnings = new double[0];
    private double least;
    private long workLimit;
    private Consumer<CostedRoute> onBetter = found -> {};

    /** How a route is costed. Both ways leave out checks, locks and failures. */
    enum Costing {
        /** Each leg goes as early as it can, and gets all that a planned delay could save. No planned delay is passed on. */
        LOWER_BOUND,
        /** Each leg waits for its best planned time, as in {@link RouteCosts}. */
        ESTIMATE
    }

    RouteSearch(RoutingProblem problem, SampledDays days, Costing costing) {
        this.costing = costing;
        this.problem = problem;
        this.days = days;
        costs = problem.schedule().scenario().costs();
        int airports = problem.schedule().scenario().airports().size();
        int[] legs = IntStream.range(0, problem.legCount())
                .filter(leg -> problem.leg(leg).mayFly())
                .toArray();
        outbounds = IntStream.range(0, airports)
                .mapToObj(airport -> Arrays.stream(legs)
                        .filter(leg -> problem.leg(leg).origin() == airport)
                        .toArray())
                .toArray(int[][]::new);
        steps = problem.schedule().scenario().window().minutes() / STEP + 1;
        leaving = IntStream.range(0, steps)
                .mapToObj(step -> Arrays.stream(legs)
                        .filter(leg -> problem.leg(leg).earliest() / STEP <= step
                                && step * STEP <= problem.leg(leg).latest())
                        .toArray())
                .toArray(int[][]::new);
        toGo = new double[steps + 1][airports];
        route = new int[problem.legCount()];
    }

    /** A count of the arithmetic so far. */
    long work() {
        return work;
    }

    /** What the table alone takes, for one aircraft. */
    long tableWork() {
        return Arrays.stream(leaving)
                .mapToLong(legs -> legs.length + outbounds.length)
                .sum();
    }

    /**
     * The least net cost of any route, if that is below {@code known}, and otherwise {@code known}. It is empty if the work passed its limit.
     *
     * @param ofEnds by airport, what ending there earns
     * @param better is told of each route that beats all before it
     */
    OptionalDouble least(
            int aircraft,
            Multipliers multipliers,
            double[] ofEnds,
            double known,
            long limit,
            Consumer<CostedRoute> better) {
        tail = aircraft;
        earnings = Vectors.of(problem.legCount(), leg -> multipliers.earning(problem, tail, leg));
        endEarnings = ofEnds;
        least = known;
        workLimit = limit;
        onBetter = better;
        fillTable();
        state(0).begin(tail);
        extend(0, 0, 0, problem.aircraft(tail).landed());
        return work > limit ? OptionalDouble.empty() : OptionalDouble.of(least);
    }

    private void fillTable() {
        Arrays.setAll(toGo[steps], airport -> -endEarnings[airport]);
        for (int step = steps - 1; step >= 0; step--) {
            System.arraycopy(toGo[step + 1], 0, toGo[step], 0, endEarnings.length);
            for (int number : leaving[step]) {
                RoutedLeg leg = problem.leg(number);
                int departure = Math.max(leg.earliest(), step * STEP);
                int ready = Math.max(step + 1, stepOf(departure + leg.block()));
                toGo[step][leg.origin()] = Math.min(
                        toGo[step][leg.origin()],
                        leastCost(number, departure) - earnings[number] + toGo[ready][leg.destination()]);
            }
        }
        work += tableWork();
    }

    private void extend(int legs, double cost, double earned, int landed) {
        int airport = problem.airportAt(tail, route, legs);
        if (cost - earned - endEarnings[airport] < least) {
            least = cost - earned - endEarnings[airport];
            onBetter.accept(new CostedRoute(tail, Arrays.copyOf(route, legs), cost));
        }
        work += outbounds[airport].length;
        for (int number : outbounds[airport]) {
            RoutedLeg leg = problem.leg(number);
            RoutingProblem.Pairing pairing = problem.pairing(tail, number);
            int turn = legs == 0 ? pairing.firstTurn() : pairing.turnAfter(route[legs - 1]);
            int departure = RouteTiming.inService(
                    problem.aircraft(tail),
                    leg,
                    Math.max(leg.earliest(), legs == 0 ? pairing.firstReady() : landed + turn));
            if (departure > leg.latest() || used.get(number) || work > workLimit) {
                continue;
            }
            double rest = toGo[stepOf(departure + leg.block())][leg.destination()] - earned - earnings[number];
            if (cost + leastCost(number, departure) + rest < least) {
                double next = cost + fly(legs, number, turn, departure);
                if (next + rest < least) {
                    route[legs] = number;
                    used.set(number);
                    extend(legs + 1, next, earned + earnings[number], departure + leg.block());
                    used.clear(number);
                }
            }
        }
    }

    /** Flies a leg that can leave at this minute, and returns its cost. */
    private double fly(int legs, int number, int turn, int departure) {
        work += days.count() / 4;
        AircraftDays aircraft = state(legs + 1);
        aircraft.copy(state(legs));
        aircraft.turn(number, legs, turn);
        RoutedLeg leg = problem.leg(number);
        if (costing == Costing.LOWER_BOUND && leg.barred().length > 0) {
            return aircraft.fly(number, departure, 0);
        }
        int best = aircraft.quantile(costs.criticalRatio(), departure, leg.latest());
        if (costing == Costing.ESTIMATE) {
            return aircraft.fly(number, leg.nextOpen(best), costs.overrunMinute());
        }
        double saving = best == departure
                ? 0
                : plannedAt(aircraft, departure) - Math.min(plannedAt(aircraft, best), plannedAt(aircraft, best - 1));
        return aircraft.fly(number, departure, costs.overrunMinute()) - saving;
    }

    /** The part of a leg's cost that its planned time decides, up to a constant. */
    private double plannedAt(AircraftDays ready, int minute) {
        return costs.delayMinute() * minute + (costs.delayMinute() + costs.overrunMinute()) * ready.meanBeyond(minute);
    }

    private double leastCost(int number, int departure) {
        return problem.pairing(tail, number).cost()
                + costs.delayMinute() * (departure - problem.leg(number).scheduled());
    }

    private int stepOf(int minute) {
        return Math.min(steps, minute / STEP);
    }

    private AircraftDays state(int legs) {
        while (stack.size() <= legs) {
            stack.add(new AircraftDays(problem, days));
        }
        return stack.get(legs);
    }
}
