package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.pathwise.Pathwise;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SampledDays;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Trades aircraft's flights so that a plan costs less on the simulated days. Each round samples fresh days under the plan so far, and
 * anneals the routes on them. A pathwise search then tunes all delays against the simulation itself.
 *
 * <p>The result breaks no rule that the start keeps. It depends on the arguments alone, and threads may share a rerouter.
 */
public final class Rerouter {
    /** Few days make a quick search that finds the large gains. More days then stop it from fitting their noise. */
    private static final List<Round> ROUNDS = List.of(
            new Round(256, 800, 6, false),
            new Round(512, 1500, 5, true),
            new Round(SampledDays.MOST_DAYS, 400, 2, false));

    /** The delays are nearly right before the pathwise search, so it gets a third of its usual replications. */
    private static final int TUNING_BUDGET = 500;

    /** The days on which a plan's value is estimated. */
    private static final int VALUE_DAYS = 200;

    /** For the tail of the costs, up to this many times as many days are simulated, and the dearest are kept. */
    private static final int MOST_DAYS_FOR_ONE = 10;

    private final Schedule schedule;
    private final DaySimulation simulation;
    private final Objective objective;
    private final long seed;
    private final double effort;

    /** A rerouter whose work is {@code effort} times the usual. */
    public Rerouter(Schedule schedule, Objective objective, long seed, double effort) {
        this.schedule = schedule;
        this.objective = objective;
        this.seed = seed;
        this.effort = effort;
        simulation = DaySimulation.tuned(schedule, Detail.COST);
    }

    /** Reroutes a plan within a limit on exchanges, or within its own number if that is more. */
    public Plan reroute(Plan start, int mostExchanges) {
        return refine(explore(start, mostExchanges), mostExchanges);
    }

    /** The first round alone. */
    public Plan explore(Plan start, int mostExchanges) {
        return afterRound(0, TimingRule.ISSUABLE.start(schedule, start), mostExchanges);
    }

    /** The other rounds, and the tuning of the delays. */
    public Plan refine(Plan explored, int mostExchanges) {
        Plan plan = explored;
        for (int round = 1; round < ROUNDS.size(); round++) {
            plan = afterRound(round, plan, mostExchanges);
        }
        long budget = scaled((long) TUNING_BUDGET * Math.min(MOST_DAYS_FOR_ONE, objective.daysPerObservation()));
        PlanImprover improver =
                new PlanImprover(schedule, new Pathwise(Map.of()), objective, budget, Variables.ALL, seed);
        Plan tuned = improver.improve(plan, simulation).plan();
        boolean workIsFree = schedule.scenario().costs().remedies().exchange() == 0;
        return workIsFree ? tuned : improver.withoutSlightDelays(tuned);
    }

    /** An estimate of a plan's objective plus the price of its exchanges, on days that are the same for every plan. */
    public double valueOf(Plan plan) {
        Replications days = Replications.common(
                keyOf(ROUNDS.size()), 0, VALUE_DAYS * Math.min(MOST_DAYS_FOR_ONE, objective.daysPerObservation()));
        return objective.of(simulation
                        .replicate(List.of(SimulatedPlan.of(schedule, plan)), days)
                        .objective(0))
                + schedule.scenario().costs().remedies().exchange()
                        * PlanFigures.of(schedule, plan).exchanges();
    }

    private Plan afterRound(int number, Plan plan, int mostExchanges) {
        Round round = ROUNDS.get(number);
        RoutingProblem problem = new RoutingProblem(schedule, plan);
        if (problem.legCount() == 0) {
            return plan;
        }
        RouteCosts costs = new RouteCosts(problem, sample(plan, keyOf(number), round.days()));
        int limit = Math.max(mostExchanges, PlanFigures.of(schedule, plan).exchanges());
        int[][] routes = new Annealing(
                        problem, costs, limit, keyOf(number).child(-1 - limit).sequence())
                .run(round, effort);
        Plan rerouted = problem.planOf(routes, costs);
        return breaksNoMore(rerouted, plan) ? rerouted : plan;
    }

    private SampledDays sample(Plan plan, RandomKey root, int usualCount) {
        SimulatedPlan simulated = SimulatedPlan.of(schedule, plan);
        int count = (int) Math.max(usualCount / 8, Math.min(usualCount, scaled(usualCount)));
        if (objective.isMean()) {
            return simulation.sample(
                    simulated, IntStream.range(0, count).mapToObj(root::child).toList());
        }
        int kept = count / 2;
        int pool = (int) Math.ceil(kept * Math.min(MOST_DAYS_FOR_ONE, 1 / (1 - objective.level())));
        double[] costs = simulation
                .replicate(List.of(simulated), Replications.common(root, 0, pool))
                .objective(0);
        return simulation.sample(
                simulated,
                IntStream.range(0, pool)
                        .boxed()
                        .sorted(Comparator.comparingDouble(day -> -costs[day]))
                        .limit(kept)
                        .map(root::child)
                        .toList());
    }

    /** The search has its own account of the rules, so the independent check has the last word. */
    private boolean breaksNoMore(Plan rerouted, Plan start) {
        List<Violation> after = FeasibilityCheck.breaches(schedule, rerouted);
        List<Violation> before = FeasibilityCheck.breaches(schedule, start);
        return after.size() <= before.size() && Violation.rulesOf(before).containsAll(Violation.rulesOf(after));
    }

    private long scaled(long amount) {
        return (long) Math.ceil(effort * amount);
    }

    private RandomKey keyOf(int round) {
        return RandomKey.of(seed, Purpose.REROUTING, 0).child(round);
    }
}
