package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.run.Phase;
import io.tailswap.internal.run.Pipeline;
import io.tailswap.internal.run.RunResult;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(name = "recover", description = "Find plans, improve their delays, and simulate what each is likely to cost.")
final class RecoverCommand extends RunCommand {
    @Override
    Set<Phase> phases() {
        return Set.of(Phase.PLAN, Phase.IMPROVE, Phase.EVALUATE);
    }

    @Override
    RunResult run(Pipeline pipeline, Input input, Supplier<Cluster> cluster) {
        return pipeline.recover(options.plannerSettings(phases()), options.simulationOptions(), cluster.get());
    }
}
