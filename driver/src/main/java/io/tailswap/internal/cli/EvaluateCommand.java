package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.RunResult;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "evaluate",
        description = "Simulate given plans beside no-action and controller.",
        footer = {
            "",
            "Examples:",
            "What the day costs with no action, and by rule of thumb:",
            "  tailswap evaluate examples/tiny --out out/baselines",
            "What the plans in a file cost:",
            "  tailswap evaluate examples/tiny --plans out/plan/plans.csv --out out/priced"
        })
final class EvaluateCommand extends RunCommand {
    @Option(names = "--plans", paramLabel = "FILE", description = "The plans to simulate.")
    private @Nullable Location plans;

    @Override
    @Nullable
    Location plansFile() {
        return plans;
    }

    @Override
    Set<Phase> phases() {
        return Set.of(Phase.EVALUATE);
    }

    @Override
    RunResult run(Pipeline pipeline, Input input, Supplier<Cluster> cluster) {
        return pipeline.evaluate(input.given(), options.simulationOptions(), cluster.get());
    }
}
