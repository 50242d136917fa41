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
        name = "recover",
        description = "Find plans, improve their delays, and simulate what each is likely to cost.",
        footer = {
            "",
            "Examples:",
            "Recover a day, then open out/first/report.html:",
            "  tailswap recover examples/tiny --out out/first",
            "The same day, if delay were dearer:",
            "  tailswap recover examples/tiny --set costs.delay_minute=80 --out out/dearer"
        })
final class RecoverCommand extends RunCommand {
    @Option(names = "--plans", paramLabel = "FILE", description = "Your own plans, to be simulated beside those found.")
    private @Nullable Location plans;

    @Override
    @Nullable
    Location plansFile() {
        return plans;
    }

    @Override
    Set<Phase> phases() {
        return Set.of(Phase.PLAN, Phase.IMPROVE, Phase.EVALUATE);
    }

    @Override
    RunResult run(Pipeline pipeline, Input input, Supplier<Cluster> cluster) {
        return pipeline.recover(
                options.plannerSettings(phases()), input.given(), options.simulationOptions(), cluster.get());
    }
}
