package io.tailswap.internal.cli;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.estimation.EstimateBasis;
import io.tailswap.internal.data.estimation.ModelVariant;
import io.tailswap.internal.data.estimation.ParameterEstimate;
import io.tailswap.internal.data.fit.DateRange;
import io.tailswap.internal.data.fit.Fit;
import io.tailswap.internal.data.fit.FitFiles;
import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a scenario whose routes and airports are estimated from flight records. */
@Command(
        name = "fit",
        description = "Estimate a scenario's flight, taxi and turn times, runways and punctuality from flight records.",
        footer = {"", "Examples:", "  tailswap fit examples/records.csv --scenario examples/tiny --out out/fitted"})
final class FitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "RECORDS",
            arity = "1..*",
            description = "US on-time records, or tables of scheduled and actual times: plain, .gz or .zip.")
    private List<Location> records = new ArrayList<>();

    @Option(
            names = "--scenario",
            required = true,
            paramLabel = "DIR",
            description = "The scenario to fit. It is not changed.")
    private Location scenario;

    @Mixin
    private OutputOptions output;

    @Option(
            names = "--from",
            paramLabel = "YYYY-MM-DD",
            description = "Use no flight that was due out before this date.")
    private LocalDate from = DateRange.ALWAYS.first();

    @Option(names = "--to", paramLabel = "YYYY-MM-DD", description = "Use no flight that was due out after this date.")
    private LocalDate to = DateRange.ALWAYS.last();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "extended, or published to leave out primary delays and good and bad days (extended).")
    private ModelVariant model = ModelVariant.EXTENDED;

    @Mixin
    private DateOrderOption dateOrder;

    @Mixin
    private SetOption overrides;

    @Mixin
    private MasterOption master;

    @Override
    public Integer call() throws IOException {
        if (from.isAfter(to)) {
            throw new ParameterException(command.commandLine(), "--from %s is after --to %s.".formatted(from, to));
        }
        Master chosen = master.value();
        OutputFolder folder = output.claim(FitFiles.names());
        LoadedScenario given = scenario.read(path -> ScenarioReader.read(path, overrides.values()));
        PrintWriter err = command.commandLine().getErr();
        given.warnings().forEach(warning -> Warnings.print(err, warning.toString()));

        if (model == ModelVariant.PUBLISHED && !given.scenario().primaryDelays().isEmpty()) {
            Warnings.print(
                    err,
                    "the published model has no primary delays, so the result lacks those of the scenario. Leave out --model published to fit them anew.");
        }
        err.println("Reading the records...");
        Conventions conventions = given.conventions().ordered(dateOrder.value());
        Fit fit = Fit.of(chosen, records, new DateRange(from, to), given.scenario(), conventions, model);
        Warnings.printAll(err, fit.warnings());
        folder.write(draft -> FitFiles.write(fit, draft));

        PrintWriter out = command.commandLine().getOut();
        out.println(fit.summary());
        out.println("Estimates: %s own, %s borrowed, %s default."
                .formatted(
                        count(fit, EstimateBasis.Source.OWN),
                        count(fit, EstimateBasis.Source.BORROWED),
                        count(fit, EstimateBasis.Source.DEFAULT)));
        out.println("The fitted scenario is in " + folder.path() + ". Its report.html shows how well it fits.");
        return ExitStatus.DONE;
    }

    private static long count(Fit fit, EstimateBasis.Source source) {
        return fit.fitted().estimates().stream()
                .map(ParameterEstimate::basis)
                .filter(basis -> basis.source() == source)
                .count();
    }
}
