package io.tailswap.internal.planner;

import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Parallel;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the frontier of cost against exchanges for one day. */
public final class Planner {
    /** A second attempt has at least this part of the time limit, however long the first took. */
    private static final int SECOND_ATTEMPT_PART = 4;

    private static final String COUNTS_TAXIING =
            "a flight cannot take off before a closure, and holding it would break a rule, so these plans count taxiing";

    private final Schedule schedule;
    private final PlannerSettings settings;
    private final SolverSource solvers;
    private final AtomicBoolean stopped;

    /** Ends the first attempt alone. */
    private final AtomicBoolean firstStopped;

    public Planner(Schedule schedule, PlannerSettings settings, SolverSource solvers) {
        this(schedule, settings, solvers, new AtomicBoolean(), new AtomicBoolean());
    }

    private Planner(
            Schedule schedule,
            PlannerSettings settings,
            SolverSource solvers,
            AtomicBoolean stopped,
            AtomicBoolean firstStopped) {
        this.stopped = stopped;
        this.firstStopped = firstStopped;
        this.solvers = solvers;
        this.schedule = schedule;
        this.settings = settings;
    }

    /** Makes {@link #run} return soon with what it has. Any thread may call this. */
    public void stop() {
        stopped.set(true);
        firstStopped.set(true);
    }

    /**
     * Plans until the frontier is proved or the time is up. {@code found} is told of each plan as soon as it is proved, and of an unproven first one if its proof is slow.
     * If a plan keeps its rules only by ignoring taxiing, the day is planned again with taxiing counted.
     */
    public Frontier run(Consumer<FrontierPlan> found) {
        Optional<Frontier> standing = StandingPlan.of(schedule, settings.seed());
        standing.ifPresent(frontier -> found.accept(frontier.plans().get(0)));
        return standing.orElseGet(() -> search(found));
    }

    private Frontier search(Consumer<FrontierPlan> found) {
        Deadline whole = Deadline.after(settings.timeLimit(), stopped);
        if (schedule.scenario().hasItineraries() || schedule.scenario().hasCrews()) {
            return new JointPlanning(
                            schedule,
                            settings,
                            whole,
                            (plain, shorter) ->
                                    new Planner(plain, shorter, solvers, stopped, firstStopped).search(plan -> {}))
                    .run(found);
        }
        // On a day that takes all the time to plan, the baseline is the only early sign.
        if (!schedule.scenario().closures().isEmpty() && failsForTaxiing(Baseline.CONTROLLER.planFor(schedule))) {
            return countingTaxiing(whole, found);
        }

        Frontier frontier = new Planning(
                        schedule, settings, solvers, Deadline.after(settings.timeLimit(), firstStopped), plan -> {
                            if (failsForTaxiing(plan.plan())) {
                                firstStopped.set(true);
                            } else {
                                found.accept(plan);
                            }
                        })
                .run();
        boolean abandoned = firstStopped.get() && !stopped.get();
        if (!abandoned && frontier.plans().stream().noneMatch(plan -> failsForTaxiing(plan.plan()))) {
            return frontier;
        }
        Duration left =
                Collections.max(List.of(whole.remaining(), settings.timeLimit().dividedBy(SECOND_ATTEMPT_PART)));
        return countingTaxiing(Deadline.after(left, stopped), found);
    }

    /** The same as {@link #run}, with the same plans, but a large day's work is shared among this machine's cores. */
    public Frontier runOnEveryCore(Consumer<FrontierPlan> found) {
        return Parallel.onThreads(Runtime.getRuntime().availableProcessors(), () -> run(found));
    }

    /** Whether a flight of the plan cannot take off before a closure, and holding it would break a rule. */
    private boolean failsForTaxiing(Plan plan) {
        if (plan.legs().noneMatch(leg -> schedule.rules().isCaughtTaxiing(leg.flight(), leg.delay()))) {
            return false;
        }
        Plan flown = KnockOnDelays.carried(schedule, plan, AircraftRules.Repairs.ON_TIME);
        return FeasibilityCheck.violations(schedule, flown).size()
                > FeasibilityCheck.violations(schedule, plan).size();
    }

    private Frontier countingTaxiing(Deadline deadline, Consumer<FrontierPlan> found) {

        Frontier frontier = new Planning(schedule.planningTakeOffs(), settings, solvers, deadline, found).run();
        return new Frontier(
                frontier.plans(),
                frontier.complete(),
                frontier.weather(),
                Stream.concat(Stream.of(COUNTS_TAXIING), frontier.warnings().stream())
                        .toList());
    }
}
