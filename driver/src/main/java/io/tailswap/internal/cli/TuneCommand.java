package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.maths.tuning.Confirmation;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.studies.tune.TrialLog;
import io.tailswap.internal.studies.tune.TuningRun;
import io.tailswap.internal.studies.tune.TuningSummary;
import io.tailswap.internal.studies.tune.definition.Tuning;
import io.tailswap.internal.studies.tune.definition.TuningReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "tune",
        description = "Find good settings for a search, or for any command that prints its outputs.",
        customSynopsis = {"tailswap tune FILE --out=DIR [OPTIONS]", "       tailswap tune predict DIR [NAME=VALUE...]"},
        subcommands = TunePredictCommand.class,
        footer = {
            "",
            "Examples:",
            "Run a study, or whatever of it is still missing from its folder:",
            "  tailswap tune examples/tuning/quick.yaml --out out/tuned",
            "Use the settings that it chose:",
            "  tailswap recover examples/tiny --search out/tuned/preset.yaml --out out/next",
            "Estimate what others would give:",
            "  tailswap tune predict out/tuned first_radius=30"
        })
final class TuneCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    // Not marked as required, because picocli would then demand it of "tune predict" too.
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The study, in YAML.")
    private @Nullable Location file;

    @Mixin
    private StudyOptions options;

    @Override
    public Integer call() throws IOException {
        if (file == null) {
            throw new ParameterException(command.commandLine(), "Missing FILE.");
        }
        Location out = options.folder();
        Master chosen = options.master();
        Tuning tuning = TuningReader.read(file, options.overrides());
        StudyProgressLog lines = new StudyProgressLog(command.commandLine().getErr());
        tuning.warnings().forEach(lines::warn);
        TrialLog ledger = TuningRun.run(tuning, out, options.force(), chosen, lines);
        TuningSummary.cautions(ledger).forEach(lines::warn);
        PrintWriter results = command.commandLine().getOut();
        results.println(TuningSummary.of(ledger));
        printChoice(ledger, results);
        results.println("The values are in " + out.resolve(tuning.program().choiceFile()) + ", beside report.html.");
        return ExitStatus.DONE;
    }

    private static void printChoice(TrialLog ledger, PrintWriter results) {
        List<String> values = ledger.space().texts(ledger.chosen().values());
        for (int k = 0; k < values.size(); k++) {
            Parameter parameter = ledger.parameters().get(k);
            results.println("  %s=%s (default %s)"
                    .formatted(parameter.name(), values.get(k), parameter.text(parameter.byDefault())));
        }
        List<Confirmation.Pairs> pairs =
                ledger.confirmation().map(Confirmation::pairs).orElse(List.of());
        for (int m = 0; m < pairs.size(); m++) {
            results.println("Mean %s: %s for run %s, %s for the defaults."
                    .formatted(
                            ledger.measures().get(m).name(),
                            TuningSummary.shown(pairs.get(m).challenger().mean()),
                            ledger.bestRun(),
                            TuningSummary.shown(pairs.get(m).defaults().mean())));
        }
    }
}
