package io.tailswap.api;

import io.tailswap.internal.data.scenarios.Amendments;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.recovery.day.LoadedDay;
import io.tailswap.internal.recovery.day.LoadedPlans;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A disrupted day, read and checked. It is immutable, and serves any number of runs. */
public final class Scenario {
    private final LoadedDay day;

    private Scenario(LoadedDay day) {
        this.day = day;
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
        // Sorted by key, so that the map's own order cannot change a result.
        List<String> assignments = new TreeMap<>(Map.copyOf(overrides))
                .entrySet().stream()
                        .map(override -> override.getKey() + "=" + override.getValue())
                        .toList();
        try {
            return new Scenario(LoadedDay.read(Location.of(source), new Amendments(assignments, null, List.of())));
        } catch (InputException e) {
            throw new BadInputException(e);
        }
    }

    public String name() {
        return day.schedule().scenario().name();
    }

    /** What was doubtful in the input, but usable. */
    public List<String> warnings() {
        return day.warnings(LoadedPlans.NONE);
    }

    LoadedDay day() {
        return day;
    }
}
