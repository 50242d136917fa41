package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The effective scenario.yaml of a scenario, with every default filled in. */
public final class ScenarioSettings {
    private ScenarioSettings() {}

    /** Nested maps and lists of strings and numbers, in the order of the manual. */
    public static Map<String, Object> of(Scenario scenario) {
        return of(scenario, false);
    }

    /** The same, with only the keys that a fingerprint covers. */
    static Map<String, Object> forFingerprint(Scenario scenario) {
        return of(scenario, true);
    }

    private static Map<String, Object> of(Scenario scenario, boolean forFingerprint) {
        Map<String, Object> settings = nested(
                forFingerprint
                        ? FingerprintFields.of(SettingKeys.FILE, SettingKeys.ALL, List.of(scenario))
                        : SettingKeys.ALL,
                scenario);
        settings.put(
                DisruptionKeys.LIST,
                scenario.disruptions().stream()
                        .map(disruption -> item(DisruptionKeys.kindOf(disruption), disruption, forFingerprint))
                        .toList());
        return settings;
    }

    private static <D extends Disruption> Map<String, Object> item(
            DisruptionKeys.Kind<D> kind, Disruption disruption, boolean forFingerprint) {
        D typed = kind.type().cast(disruption);
        Map<String, Object> item = nested(List.of(DisruptionKeys.KIND), disruption);
        item.putAll(nested(
                forFingerprint ? FingerprintFields.of(kind.name(), kind.keys(), List.of(typed)) : kind.keys(), typed));
        return item;
    }

    private static <R> Map<String, Object> nested(List<Field<R, ?>> fields, R source) {
        Map<String, Object> root = new LinkedHashMap<>();
        Map<String, Map<String, Object>> groups = new HashMap<>();
        for (Field<R, ?> field : fields) {
            String key = field.name();
            Map<String, Object> parent = root;
            int start = 0;
            for (int dot = key.indexOf('.'); dot >= 0; dot = key.indexOf('.', start)) {
                Map<String, Object> group =
                        groups.computeIfAbsent(key.substring(0, dot), path -> new LinkedHashMap<>());
                parent.put(key.substring(start, dot), group);
                parent = group;
                start = dot + 1;
            }
            parent.put(key.substring(start), Objects.requireNonNull(field.plainValue(source)));
        }
        return root;
    }
}
