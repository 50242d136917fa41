package io.tailswap.internal.recovery.run;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.improvement.delays.UnreadyFlightCancellation;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.StandingPlan;
import io.tailswap.internal.recovery.solvers.Solvers;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * One run on one day: the integer program finds plans, a search improves the delays of each, rerouting chooses other aircraft, and the simulation prices
 * them all.
 */
public final class Pipeline {
    /** A single run is the first macro-replication of its seed. */
    private static final int MACRO_REPLICATION = 0;

    private final Schedule schedule;
    private final Timings timings;
    private final Progress progress;
    private final Stop stop;

    public Pipeline(Schedule schedule, Timings timings, Progress progress, Stop stop) {
        this.schedule = schedule;
        this.timings = timings;
        this.progress = progress;
        this.stop = stop;
    }

    /** Runs only the integer program. */
    public RunResult plan(PlannerSettings settings) {
        Planner planner = new Planner(schedule, settings, Solvers::choose);
        stop.onRequest(planner::stop);
        PlanRoster roster = PlanRoster.of(schedule, findPlans(planner, found -> {}));
        noteInterruption(roster);
        return roster.result();
    }

    /** What {@link #plan} gives, for a frontier that was found elsewhere. */
    public static RunResult resultOf(Schedule schedule, Frontier frontier) {
        return PlanRoster.of(schedule, frontier).result();
    }

    /**
     * Plans, improves and evaluates. A plan's search starts as soon as the plan is found. Given plans are evaluated
     * unchanged, together with the plans found.
     *
     * @throws BrokenRulesException before any work, if a given plan cannot be flown
     */
    public RunResult recover(PlannerSettings settings, GivenPlans given, SimulationOptions options, Cluster cluster) {
        given.requireFeasible();
        Optional<Frontier> standing = StandingPlan.of(schedule, settings.seed());
        if (standing.isPresent()) {
            PlanRoster roster = PlanRoster.of(schedule, standing.get());
            roster.addGiven(given);
            return evaluated(roster, options, cluster);
        }
        return recoverAfresh(settings, given, options, cluster);
    }

    private RunResult recoverAfresh(
            PlannerSettings settings, GivenPlans given, SimulationOptions options, Cluster cluster) {
        PlanImprover improver = improverFor(options, options.leastGainInRecovery());
        try (PlanSearches searches = searches(improver, cluster)) {
            Planner planner = new Planner(schedule, settings, Solvers::choose);
            stop.onRequest(planner::stop);
            stopOnFailure(planner, cluster.ready());
            List<CompletableFuture<Void>> advice = new ArrayList<>();
            Frontier frontier = cluster.reservingCore(() -> findPlans(planner, found -> {
                if (advice.isEmpty() && progress.wantsFirstAdvice() && FirstAdvice.isWorthGiving(schedule)) {
                    advice.add(searches.queue(() -> FirstAdvice.of(schedule, found.plan(), improver, options)
                            .ifPresent(progress::advised)));
                }
                stopOnFailure(planner, searches.start(found.plan()));
            }));
            if (!stop.isRequested()) {
                advice.forEach(CompletableFuture::join);
            }
            PlanRoster roster = PlanRoster.of(schedule, frontier);
            List<PlanResult> found = roster.candidates();
            addImprovements(roster, searches);
            if (options.reroutes(true)) {
                addRerouted(roster, found, options, cluster);
            }
            roster.addGiven(given);
            return withIssuableTimes(roster, options, cluster);
        }
    }

    /**
     * Searches over the delays of given plans, then evaluates.
     *
     * @throws BrokenRulesException before any work, if a given plan cannot be flown
     */
    public RunResult improve(GivenPlans given, SimulationOptions options, Cluster cluster) {
        PlanRoster roster = PlanRoster.of(schedule, given);
        try (PlanSearches searches = searches(improverFor(options, 0), cluster)) {
            List<PlanResult> theirs = roster.candidates();
            addImprovements(roster, searches);
            if (options.reroutes(false)) {
                addRerouted(roster, theirs, options, cluster);
            }
            return evaluated(roster, options, cluster);
        }
    }

    /**
     * Simulates given plans beside the baselines.
     *
     * @throws BrokenRulesException before any work, if a given plan cannot be flown
     */
    public RunResult evaluate(GivenPlans given, SimulationOptions options, Cluster cluster) {
        return evaluated(PlanRoster.of(schedule, given), options, cluster);
    }

    private Frontier findPlans(Planner planner, Consumer<FrontierPlan> onFound) {
        progress.began(Phase.PLAN, 0);
        Runnable firstPlan = timings.start(Phase.FIRST_PLAN);
        Frontier frontier = timings.time(
                Phase.PLAN,
                () -> planner.runOnEveryCore(found -> {
                    firstPlan.run();
                    progress.found(found);
                    onFound.accept(found);
                }));
        if (!frontier.plans().isEmpty()) {
            // Plans that were never proved become known only now.
            firstPlan.run();
        }
        return frontier;
    }

    private void addImprovements(PlanRoster roster, PlanSearches searches) {
        List<Plan> plans = roster.candidates().stream().map(PlanResult::plan).toList();
        progress.began(Phase.IMPROVE, plans.size());
        roster.addImprovements(timings.time(Phase.IMPROVE, () -> searches.finish(plans, progress::stepped)));
        noteInterruption(roster);
    }

    private void addRerouted(PlanRoster roster, List<PlanResult> starts, SimulationOptions options, Cluster cluster) {
        if (!stop.isRequested()) {
            progress.began(Phase.REROUTE, PlanRerouting.STEPS);
            roster.addRerouted(timings.time(
                    Phase.REROUTE,
                    () -> new PlanRerouting(schedule, options, cluster, stop).of(starts, progress::stepped)));
            noteInterruption(roster);
        }
    }

    private void noteInterruption(PlanRoster roster) {
        if (stop.isRequested()) {
            roster.markInterrupted();
        }
    }

    /** Evaluates. If even the best improved plan has times that can seldom be met, adds one that cancels those flights. */
    private RunResult withIssuableTimes(PlanRoster roster, SimulationOptions options, Cluster cluster) {
        RunResult result = evaluated(roster, options, cluster);
        PlanResult best = result.recommendation()
                .map(Recommendation::plan)
                .filter(plan -> !plan.unreadyFlights().isEmpty())
                .flatMap(plan -> plan.isBaseline()
                        ? Eligibility.among(result.plans()).stream()
                                .filter(other -> !other.isBaseline())
                                .findFirst()
                        : Optional.of(plan))
                .orElse(null);
        if (best == null || stop.isRequested() || TimingRule.of(options.search()) == TimingRule.PUBLISHED) {
            return result;
        }
        Plan issuable = timings.time(
                Phase.IMPROVE, () -> new UnreadyFlightCancellation(schedule, options.seed()).appliedTo(best.plan()));
        if (roster.plans().stream().anyMatch(issuable::fliesLike)) {
            return result;
        }
        roster.addIssuable(best, issuable);
        return evaluated(roster, options, cluster);
    }

    /** One batch on common random numbers, so that every plan is compared on the same sampled days. */
    private RunResult evaluated(PlanRoster roster, SimulationOptions options, Cluster cluster) {
        progress.began(Phase.EVALUATE, 0);
        RandomKey root = RandomKey.of(options.seed(), Purpose.EVALUATION, MACRO_REPLICATION);
        Replications days = Replications.common(root, 0, options.replications());
        Replicator<Plan> plans = cluster.replicator(DaySimulation.tuned(schedule, Detail.FULL))
                .through(plan -> SimulatedPlan.of(schedule, plan));
        PlanSelection selection = new PlanSelection(
                options.objective(),
                options.assurance(),
                schedule.scenario().costs().remedies().exchange(),
                (contenders, first, count) -> plans.replicate(contenders, Replications.common(root, first, count)));
        return timings.time(Phase.EVALUATE, () -> {
            roster.addCosts(plans.replicate(roster.plans(), days));
            return roster.result(selection, options);
        });
    }

    private PlanImprover improverFor(SimulationOptions options, double leastGain) {
        return new PlanImprover(
                schedule,
                options.search(),
                options.objective(),
                options.budget(),
                options.variables(),
                options.seed(),
                leastGain);
    }

    private PlanSearches searches(PlanImprover improver, Cluster cluster) {
        return new PlanSearches(improver, cluster.replicator(DaySimulation.tuned(schedule, Detail.COST)), stop);
    }

    /** Stops planning early if other work fails. The failure is thrown later, where that work's result is needed. */
    private static void stopOnFailure(Planner planner, CompletableFuture<?> work) {
        work.exceptionally(failure -> {
            planner.stop();
            return null;
        });
    }
}
