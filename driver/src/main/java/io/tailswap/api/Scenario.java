package io.tailswap.api;

import io.tailswap.internal.data.scenarios.LoadedScenario;
import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.model.scenario.Schedule;
import io.tailswap.internal.recovery.run.RunSettings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A disrupted day, read and checked. It is immutable, and serves any number of runs. */
public final class Scenario {
    private final Path source;
    private final List<String> overrides;
    private final LoadedScenario loaded;
    private final Schedule schedule;

    private Scenario(Path source, List<String> overrides) {
        this.source = source;
        this.overrides = overrides;
        loaded = ScenarioReader.read(source, overrides);
        schedule = new Schedule(loaded.scenario());
    }

    /**
     * Reads a scenario, as docs/scenario-format.md describes it.
     *
     * @throws BadInputException with everything that is wrong
     */
    public static Scenario read(Path source) {
        return read(source, Map.of());
    }

    /**
     * Reads a scenario, and replaces keys of its scenario.yaml as {@code --set} does.
     *
     * @param overrides values by key, such as {@code "80"} for {@code "costs.delay_minute"}
     * @throws BadInputException with everything that is wrong
     */
    public static Scenario read(Path source, Map<String, String> overrides) {
        // In order of key, so that the kind of map cannot reach a result.
        List<String> assignments = new TreeMap<>(Map.copyOf(overrides))
                .entrySet().stream()
                        .map(override -> override.getKey() + "=" + override.getValue())
                        .toList();
        try {
            return new Scenario(source, assignments);
        } catch (InputException e) {
            throw new BadInputException(e);
        }
    }

    public String name() {
        return loaded.scenario().name();
    }

    /** What was doubtful in the input, but usable. */
    public List<String> warnings() {
        return loaded.warnings().stream().map(Problem::toString).toList();
    }

    Schedule schedule() {
        return schedule;
    }

    PlansReader.Loaded readPlans(Path file) {
        return PlansReader.load(file, schedule, loaded.conventions());
    }

    /** What goes into a run on this day. Its collections are the caller's to add to. */
    Provenance provenance(String command, RunSettings settings, Set<Phase> phases) {
        return new Provenance(
                command,
                settings.simulation().seed(),
                settings.inForce(source.toString(), overrides, phases),
                new TreeMap<>(loaded.checksums()),
                new ArrayList<>(warnings()));
    }
}
