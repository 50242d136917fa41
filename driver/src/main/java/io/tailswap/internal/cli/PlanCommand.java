package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.RunResult;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(
        name = "plan",
        description = "Find plans with the integer program alone.",
        footer = {
            "",
            "Examples:",
            "  tailswap plan examples/tiny --out out/plan",
            "  tailswap plan examples/tiny --max-plans 1 --time-limit 10 --out out/cheapest"
        })
final class PlanCommand extends RunCommand {
    @Override
    Set<Phase> phases() {
        return Set.of(Phase.PLAN);
    }

    @Override
    RunResult run(Pipeline pipeline, Input input, Supplier<Cluster> cluster) {
        return pipeline.plan(options.plannerSettings(phases()));
    }
}
