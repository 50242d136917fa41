package io.tailswap.internal.data.imports;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scenario imported from another format, and the log of the import. */
public record Imported(Scenario scenario, ImportLog log) {
    /** Every file that an import can write, with scenario.yaml last. */
    public static List<String> fileNames() {
        return Stream.concat(Stream.of(ImportLog.FILE), ScenarioWriter.fileNames().stream())
                .toList();
    }

    /**
     * Writes the files and reads them back, so that no import succeeds with a scenario that other commands would
     * refuse.
     *
     * @throws InputException if the written scenario is invalid
     */
    public void writeTo(Path folder) {
        ScenarioWriter.write(scenario, folder);
        log.writeTo(folder);
        try {
            ScenarioReader.read(folder);
        } catch (InputException invalid) {
            throw new InputException(invalid.problems().stream()
                    .map(problem ->
                            new Problem("the scenario that this input makes", 0, problem.fault(), "Correct the input."))
                    .toList());
        }
    }
}
