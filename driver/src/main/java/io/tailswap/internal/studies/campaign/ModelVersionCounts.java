package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.simulator.ModelVersion;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts a study's runs by the version of the simulation's model, and says so if any is not today's. */
public final class ModelVersionCounts {
    private final SortedMap<Integer, Long> runsByVersion = new TreeMap<>();

    public void add(int version) {
        runsByVersion.merge(version, 1L, Long::sum);
    }

    public boolean isMixed() {
        return runsByVersion.size() > 1;
    }

    /**
     * A caution for the terminal and the page, or none.
     *
     * @param treatment says how the study treats runs of different versions
     */
    public List<String> cautions(String treatment) {
        if (runsByVersion.keySet().stream().allMatch(version -> version == ModelVersion.CURRENT)) {
            return List.of();
        }
        String counts = runsByVersion.entrySet().stream()
                .map(entry -> entry.getValue() + " with model " + entry.getKey())
                .collect(Collectors.joining(", "));
        String finding = isMixed()
                ? "The runs were simulated with different versions of the model: %s. %s".formatted(counts, treatment)
                : "The runs were simulated with model %s, and today's model gives other figures."
                        .formatted(runsByVersion.firstKey());
        return List.of(finding + " To run them all with model " + ModelVersion.CURRENT + ", use another --out.");
    }
}
