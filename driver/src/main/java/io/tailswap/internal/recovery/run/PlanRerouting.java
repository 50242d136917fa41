package io.tailswap.internal.recovery.run;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.reroute.RerouteWork;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Reroutes a run's plans under several limits on exchanges, as one task for each limit. After the first round each limit goes on
 * from the best plan that any has found within it. The tasks do not depend on the master, so neither does the result.
 */
final class PlanRerouting {
    private final Schedule schedule;
    private final RerouteWork work;
    private final Cluster cluster;
    private final Stop stop;

    /** The steps of which {@link #of} tells. */
    static final int STEPS = 2;

    PlanRerouting(Schedule schedule, SimulationOptions options, Cluster cluster, Stop stop) {
        this.schedule = schedule;
        this.cluster = cluster;
        this.stop = stop;
        work = new RerouteWork(
                new Day(schedule.scenario().name(), schedule.scenario()),
                options.objective(),
                options.seed(),
                options.effort());
    }

    /** Different plans, from those candidates that break the fewest rules. After a stop there are none. */
    List<Plan> of(List<PlanResult> candidates, Runnable afterStep) {
        List<PlanResult> starts = Eligibility.breakingFewestRules(candidates);
        if (starts.isEmpty() || stop.isRequested()) {
            return List.of();
        }
        List<Integer> limits = limitsFor(starts);

        try {
            List<RerouteWork.Outcome> explored =
                    perform(limits, limit -> cheapestWithin(limit, starts).plan(), false);
            afterStep.run();

            List<RerouteWork.Outcome> refined = perform(limits, limit -> bestWithin(limit, explored), true);
            afterStep.run();
            return limits.stream()
                    .map(limit -> bestWithin(limit, refined))
                    .distinct()
                    .toList();
        } catch (CancellationException stopped) {
            return List.of();
        }
    }

    /** From the most that the rules allow down to half the cheapest start's number, and among them that number itself. */
    private List<Integer> limitsFor(List<PlanResult> starts) {
        int own = cheapestWithin(Integer.MAX_VALUE, starts).figures().exchanges();
        int most = Math.max(
                own,
                Math.min(schedule.rules().maxExchanges(), schedule.openFlights().size()));
        int fewest = starts.stream()
                .mapToInt(plan -> plan.figures().exchanges())
                .min()
                .orElseThrow();
        return Stream.of(most, (int) Math.sqrt((double) most * Math.max(own, 2)), own, Math.max(fewest, own / 2))
                .filter(limit -> limit >= fewest && limit <= most)
                .distinct()
                .toList();
    }

    private static PlanResult cheapestWithin(int limit, List<PlanResult> starts) {
        return starts.stream()
                .filter(plan -> plan.figures().exchanges() <= limit)
                .min(Comparator.comparingDouble(plan -> plan.figures().cost()))
                .orElseThrow();
    }

    private Plan bestWithin(int limit, List<RerouteWork.Outcome> outcomes) {
        return outcomes.stream()
                .filter(outcome -> PlanFigures.of(schedule, outcome.plan()).exchanges() <= limit)
                .min(Comparator.comparingDouble(RerouteWork.Outcome::value))
                .orElseThrow()
                .plan();
    }

    private List<RerouteWork.Outcome> perform(List<Integer> limits, IntFunction<Plan> plans, boolean explored) {
        Future<List<RerouteWork.Outcome>> running = cluster.start(
                work,
                limits.stream()
                        .map(limit -> new RerouteWork.Order(plans.apply(limit), limit, explored))
                        .toList());
        stop.onRequest(() -> running.cancel(true));
        try {
            return running.get();
        } catch (ExecutionException failure) {
            if (stop.isRequested()) {
                throw new CancellationException();
            }
            throw new CompletionException(failure.getCause());
        } catch (InterruptedException interrupted) {
            running.cancel(true);
            Thread.currentThread().interrupt();
            throw new CompletionException(interrupted);
        }
    }
}
