package io.tailswap.benchmarks;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.run.GivenPlans;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.SelectionConfidence;
import io.tailswap.internal.recovery.run.SimulationOptions;
import io.tailswap.internal.recovery.run.Stop;
import java.util.List;
import java.util.Map;

/** Runs of the pipeline in this JVM, on a thread for each core. */
record InProcessRun(RunResult result, Timings timings) {
    /** The default options but for these, with rerouting at its usual effort. */
    static SimulationOptions options(String search, long budget, Variables variables, int replications) {
        return new SimulationOptions(
                1,
                replications,
                Searches.named(search, Map.of()),
                Objective.MEAN,
                budget,
                variables,
                SelectionConfidence.DEFAULT,
                true,
                1.0);
    }

    static InProcessRun recover(Schedule schedule, int maxPlans, SimulationOptions options) {
        Timings timings = new Timings();
        try (Cluster cluster = Cluster.start(Master.THREADS)) {
            return new InProcessRun(
                    pipeline(schedule, timings)
                            .recover(settings(maxPlans), new GivenPlans(schedule, List.of()), options, cluster),
                    timings);
        }
    }

    /** Plans first and improves afterwards, so that the searches do not overlap with planning. */
    static InProcessRun planThenImprove(Schedule schedule, SimulationOptions options) {
        List<NamedPlan> plans =
                pipeline(schedule, new Timings()).plan(settings(RunSettings.PLANS_TO_RECOVER)).plans().stream()
                        .map(PlanResult::named)
                        .toList();
        Timings timings = new Timings();
        try (Cluster cluster = Cluster.start(Master.THREADS)) {
            return new InProcessRun(
                    pipeline(schedule, timings).improve(new GivenPlans(schedule, plans), options, cluster), timings);
        }
    }

    private static Pipeline pipeline(Schedule schedule, Timings timings) {
        return new Pipeline(schedule, timings, Progress.NONE, new Stop());
    }

    private static PlannerSettings settings(int maxPlans) {
        return PlannerSettings.DEFAULTS.withLimits(PlannerSettings.DEFAULTS.timeLimit(), maxPlans);
    }
}
