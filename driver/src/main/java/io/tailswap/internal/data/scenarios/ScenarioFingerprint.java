package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.input.Checksum;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Identifies a scenario by what it says, whatever the form, order and comments of its files. It stays the same from one
 * release to the next: see {@link FingerprintFields}.
 */
public final class ScenarioFingerprint {
    private ScenarioFingerprint() {}

    /** The SHA-256 of the settings and of each table that has rows, as we would write them, by file name. */
    public static SortedMap<String, String> of(Scenario scenario) {
        SortedMap<String, String> parts = new TreeMap<>();
        Map<String, Object> settings = ScenarioSettings.forFingerprint(scenario);
        // A newer format of the files does not make it another day.
        settings.put(SettingKeys.VERSION.name(), 1);
        parts.put(SettingKeys.FILE, Checksum.of(settings.toString()));
        ScenarioFiles.TABLES.forEach(part -> add(part, scenario, parts));
        return parts;
    }

    private static <R> void add(ScenarioFiles.Part<R> part, Scenario scenario, Map<String, String> parts) {
        List<R> records = part.records().apply(scenario);
        if (!records.isEmpty()) {
            Table<R> table = part.table();
            Table<R> covered = new Table<>(
                    table.file(),
                    table.meaning(),
                    FingerprintFields.of(table.file(), table.columns(), records),
                    table.key());
            parts.put(table.file(), Checksum.of(covered.write(records).text()));
        }
    }
}
