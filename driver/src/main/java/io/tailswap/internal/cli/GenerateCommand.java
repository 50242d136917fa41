package io.tailswap.internal.cli;

import io.tailswap.internal.data.generation.CrewGenerator;
import io.tailswap.internal.data.generation.DayGenerator;
import io.tailswap.internal.data.generation.DisruptionKind;
import io.tailswap.internal.data.scenarios.DutyLimitsTable;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.data.scenarios.TariffTable;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.model.scenario.Bookings;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Writes a made-up scenario. */
@Command(
        name = "generate",
        description = "Make up a hub-and-spoke day with a disruption, and write it as a scenario.",
        footer = {"", "Examples:", "  tailswap generate --aircraft 125 --disruption weather --seed 7 --out out/day"})
final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--aircraft",
            required = true,
            paramLabel = "N",
            description = "The size of the fleet, from 1 to " + DayGenerator.MOST_AIRCRAFT + ".")
    private int aircraft;

    @Option(
            names = "--disruption",
            paramLabel = "KIND",
            defaultValue = "grounding",
            description = "One of none, grounding, closure, weather, delay, cancellation (default: ${DEFAULT-VALUE}).")
    private DisruptionKind disruption;

    @Option(names = "--itineraries", description = "Make up the passengers' journeys too, with connections.")
    private boolean itineraries;

    @Option(names = "--crews", description = "Make up legal duties and reserves too, under EASA's limits.")
    private boolean crews;

    @Mixin
    private SeedOption seed;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() throws IOException {
        if (aircraft < 1 || aircraft > DayGenerator.MOST_AIRCRAFT) {
            throw new ParameterException(
                    command.commandLine(),
                    "--aircraft is %s. Give a number from 1 to %s.".formatted(aircraft, DayGenerator.MOST_AIRCRAFT));
        }
        OutputFolder folder = output.claim(ScenarioWriter.fileNames());
        Scenario plain = itineraries
                ? DayGenerator.withItineraries(
                        aircraft, disruption, seed.value(), TariffTable.shipped(Bookings.NONE.tariffName()))
                : DayGenerator.generate(aircraft, disruption, seed.value());
        Scenario day = crews ? CrewGenerator.addTo(plain, DutyLimitsTable.termsOf(plain), seed.value()) : plain;
        folder.write(draft -> ScenarioWriter.write(day, draft));
        command.commandLine()
                .getOut()
                .println("Wrote %s to %s: %s aircraft, %s flights, %s airports."
                        .formatted(
                                day.name(),
                                folder.path(),
                                day.fleet().size(),
                                day.flights().size(),
                                day.airports().size()));
        return ExitStatus.DONE;
    }
}
