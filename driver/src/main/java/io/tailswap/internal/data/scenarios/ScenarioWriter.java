package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.problem.WriteException;
import io.tailswap.internal.model.scenario.Scenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.Yaml;

/** Writes a scenario as a folder that {@link ScenarioReader} reads back unchanged. */
public final class ScenarioWriter {
    private ScenarioWriter() {}

    /**
     * Replaces any scenario in the folder, and keeps other files. scenario.yaml is deleted first and written last, so a
     * partly written folder is never mistaken for a scenario.
     */
    public static void write(Scenario scenario, Path folder) {
        try {
            Files.createDirectories(folder);
            Files.deleteIfExists(folder.resolve(SettingKeys.FILE));
            for (ScenarioFiles.Part<?> part : ScenarioFiles.TABLES) {
                Files.deleteIfExists(folder.resolve(part.table().file()));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(new WriteException(folder.toString(), failure));
        }
        ScenarioFiles.TABLES.forEach(part -> writeTable(part, scenario, folder));
        DumperOptions style = new DumperOptions();
        style.setDefaultFlowStyle(DumperOptions.FlowStyle.BLOCK);
        style.setIndicatorIndent(2);
        style.setIndentWithIndicator(true);
        AtomicFile.write(folder.resolve(SettingKeys.FILE), new Yaml(style).dump(ScenarioSettings.of(scenario)));
    }

    /** Every file that a scenario can have, with scenario.yaml last. */
    public static List<String> fileNames() {
        return ScenarioFiles.names();
    }

    private static <R> void writeTable(ScenarioFiles.Part<R> part, Scenario scenario, Path folder) {
        List<R> records = part.records().apply(scenario);
        if (!records.isEmpty()) {
            part.table().write(records).writeTo(folder.resolve(part.table().file()));
        }
    }
}
