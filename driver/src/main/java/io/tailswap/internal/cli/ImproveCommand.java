package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.RunResult;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "improve",
        description = "Search over the delays of given plans, then evaluate.",
        footer = {
            "",
            "Examples:",
            "Improve the plans that plan wrote:",
            "  tailswap improve examples/tiny --plans out/plan/plans.csv --out out/better"
        })
final class ImproveCommand extends RunCommand {
    @Option(names = "--plans", required = true, paramLabel = "FILE", description = "The plans to improve.")
    private Location plans;

    @Override
    Location plansFile() {
        return plans;
    }

    @Override
    Set<Phase> phases() {
        return Set.of(Phase.IMPROVE, Phase.EVALUATE);
    }

    @Override
    RunResult run(Pipeline pipeline, Input input, Supplier<Cluster> cluster) {
        return pipeline.improve(input.given(), options.simulationOptions(), cluster.get());
    }
}
