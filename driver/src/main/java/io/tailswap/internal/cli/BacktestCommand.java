package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.studies.backtest.Backtest;
import io.tailswap.internal.studies.backtest.BacktestFiles;
import io.tailswap.internal.studies.backtest.BacktestResult;
import io.tailswap.internal.studies.backtest.BacktestSettings;
import io.tailswap.internal.studies.backtest.BacktestSummary;
import io.tailswap.internal.studies.backtest.ModelFitter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "backtest",
        description =
                "Forecast a carrier's past days from their mornings, and score the forecasts against what happened.",
        footer = {
            "",
            "Examples:",
            "  tailswap backtest examples/on-time-weeks.csv --carrier ZZ --out out/past \\",
            "    --fit 2026-05-04..2026-05-24 --test 2026-05-25..2026-05-31"
        })
final class BacktestCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private BacktestOptions options;

    @Mixin
    private OutputOptions output;

    @Mixin
    private MasterOption masterOption;

    @Override
    public Integer call() throws IOException {
        BacktestSettings study = options.study();
        Master master = masterOption.value();
        OutputFolder folder = output.claim(BacktestFiles.NAMES);
        Timings timings = new Timings();
        PrintWriter err = command.commandLine().getErr();
        Backtest backtest;
        BacktestResult result;
        try (Cluster cluster = Cluster.start(master, timings.start(Phase.CLUSTER_START));
                ProgressDisplay progress = ProgressDisplay.on(err)) {
            progress.began(Phase.READ, 0);
            backtest = timings.time(Phase.READ, () -> new Backtest(study));
            result = backtest.run(ModelFitter.on(master, cluster), cluster, timings, progress);
        }
        Warnings.printFirst(err, result.warnings());
        Map<String, Object> settings = options.inForce(result);
        settings.put("master", master.urlInUse());
        Provenance provenance =
                new Provenance(command.name(), study.seed(), settings, backtest.checksums(), result.warnings());
        BacktestFiles.write(folder, result, provenance, timings);
        PrintWriter out = command.commandLine().getOut();
        new BacktestSummary(result).lines().forEach(out::println);
        out.println("Results are in " + folder.path());
        return ExitStatus.DONE;
    }
}
