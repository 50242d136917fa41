package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.input.Checksum;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Identifies a scenario by what it says, whatever the form, order and comments of its files. */
public final class ScenarioFingerprint {
    private ScenarioFingerprint() {}

    /** The SHA-256 of the settings and of each table that has rows, as we would write them, by file name. */
    public static SortedMap<String, String> of(Scenario scenario) {
        SortedMap<String, String> parts = new TreeMap<>();
        parts.put(SettingKeys.FILE, Checksum.of(ScenarioSettings.of(scenario).toString()));
        ScenarioFiles.TABLES.forEach(part -> add(part, scenario, parts));
        return parts;
    }

    private static <R> void add(ScenarioFiles.Part<R> part, Scenario scenario, Map<String, String> parts) {
        List<R> records = part.records().apply(scenario);
        if (!records.isEmpty()) {
            parts.put(
                    part.table().file(), Checksum.of(part.table().write(records).text()));
        }
    }
}
