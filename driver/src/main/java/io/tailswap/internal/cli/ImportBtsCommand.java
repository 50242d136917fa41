package io.tailswap.internal.cli;

import io.tailswap.internal.data.imports.Imported;
import io.tailswap.internal.data.imports.bts.CarrierSelection;
import io.tailswap.internal.data.imports.bts.Fleet;
import io.tailswap.internal.data.imports.bts.OnTimeDay;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bts",
        description = "Turn one carrier's day in the US on-time records into a scenario with no disruption.",
        footer = {
            "",
            "Examples:",
            "  tailswap import bts examples/imports/on-time.csv --carrier ZZ --date 2026-03-08 --out out/zz"
        })
final class ImportBtsCommand implements Callable<Integer> {

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "On-time records: plain, gzipped or zipped.")
    private List<Location> files;

    @Mixin
    private CarrierOption carrier;

    @Mixin
    private ImportDayOptions day;

    @Mixin
    private DateOrderOption dateOrder;

    @Option(names = "--fleet", paramLabel = "FILE", description = "A table of tail numbers, with models and any seats.")
    private @Nullable Location fleet;

    @Option(
            names = "--type",
            paramLabel = "TYPE",
            split = ",",
            description = "Keep the aircraft whose type or model begins so. The others become traffic. Repeatable.")
    private List<String> types = new ArrayList<>();

    @Option(names = "--load-factor", paramLabel = "SHARE", description = "The share of seats sold (${DEFAULT-VALUE}).")
    private double loadFactor = CarrierSelection.DEFAULT_LOAD_FACTOR;

    @Mixin
    private OutputOptions output;

    @Override
    public Integer call() throws IOException {
        if (!types.isEmpty() && fleet == null) {
            throw new ParameterException(
                    command.commandLine(), "--type needs --fleet, since the records give no types.");
        }
        OptionChecks.require(command, loadFactor >= 0 && loadFactor <= 1, "--load-factor", loadFactor, "from 0 to 1");
        Integer minTurn = day.minTurn();
        OutputFolder folder = output.claim(Imported.fileNames());
        CarrierSelection selection = new CarrierSelection(
                carrier.code(), fleet == null ? Fleet.UNIFORM : Fleet.read(fleet), types, minTurn, loadFactor);
        OnTimeDay records = new OnTimeDay(files, day.date(), dateOrder.value());
        Imported imported = records.select(selection);
        records.warnings()
                .forEach(warning -> Warnings.print(command.commandLine().getErr(), warning.toString()));
        int status = ImportCommand.publish(imported, folder, command);
        Scenario scenario = imported.scenario();
        command.commandLine()
                .getOut()
                .println("The time zone is %s, min_turn is %s, and there are %s movements of other traffic."
                        .formatted(
                                scenario.timeZone(),
                                scenario.recovery().minTurn(),
                                scenario.traffic().size()));
        return status;
    }
}
