package io.tailswap.internal.cli;

import io.tailswap.internal.data.generation.CrewGenerator;
import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.data.scenarios.DutyLimitsTable;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a copy of a scenario with made-up crews. */
@Command(
        name = "crews",
        description = "Make up legal duties and reserves for a scenario that has no crews.",
        footer = {"", "Examples:", "  tailswap crews examples/grounding-8 --set crew.rules=faa --out out/crewed"})
final class CrewsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "SCENARIO", description = "A folder with scenario.yaml and flights.csv.")
    private Location folder;

    @Mixin
    private SetOption overrides;

    @Mixin
    private SeedOption seed;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() throws IOException {
        LoadedDay input = LoadedDay.read(folder, new Amendments(overrides.values(), null, List.of()));
        Scenario plain = input.schedule().scenario();
        if (plain.hasCrews()) {
            throw new ParameterException(
                    command.commandLine(),
                    "%s has crews already. To replace them, remove crews.csv and the column crew first."
                            .formatted(folder));
        }
        if (output.folder().toString().equals(folder.toString())) {
            throw new ParameterException(
                    command.commandLine(),
                    "--out is the scenario's own folder, whose files would be replaced. Choose another.");
        }
        OutputFolder target = output.claim(ScenarioWriter.fileNames());
        Scenario day = CrewGenerator.addTo(plain, DutyLimitsTable.termsOf(plain), seed.value());
        target.write(draft -> ScenarioWriter.write(day, draft));
        Warnings.printAll(command.commandLine().getErr(), input.warnings(LoadedPlans.NONE));
        List<Crew> crews = day.crews().members();
        command.commandLine()
                .getOut()
                .println("Wrote %s to %s with %s made-up crews, of which %s are reserves. Duty limits: %s."
                        .formatted(
                                day.name(),
                                target.path(),
                                crews.size(),
                                crews.stream().filter(Crew::reserve).count(),
                                day.crews().rulesName()));
        long tooLong = day.flights().stream()
                .filter(flight -> !flight.staffing().hasCrew())
                .count();
        if (tooLong > 0) {
            command.commandLine()
                    .getOut()
                    .println("Flights that are too long for two pilots, and have no crew: " + tooLong + ".");
        }
        return ExitStatus.DONE;
    }
}
