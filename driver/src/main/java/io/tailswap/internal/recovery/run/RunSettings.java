package io.tailswap.internal.recovery.run;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.planner.PlannerSettings;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** All that a user chooses for a run, whether on the command line or through the API. */
public record RunSettings(PlannerSettings planner, SimulationOptions simulation, Master master) {
    /** The default for a recovery. Each plan costs a search, and a reader cannot weigh many more. */
    public static final int PLANS_TO_RECOVER = 16;

    /** The default for the final evaluation. */
    public static final int REPLICATIONS = 1000;

    /** In seconds: far beyond any use, and well within what a clock can count in nanoseconds. */
    public static final long LONGEST_TIME_LIMIT = 1_000_000_000;

    /** The values that a run of these phases uses, as run.json records them. The caller may add to the map. */
    public Map<String, Object> inForce(String scenario, List<String> overrides, Set<Phase> phases) {
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("scenario", scenario);
        settings.put("set", overrides);
        if (phases.contains(Phase.PLAN)) {
            settings.put("method", label(planner.method()));
            settings.put("solver", label(planner.solver()));
            settings.put("frontier", label(planner.frontier()));
            settings.put("reduce", planner.reduce());
            settings.put(
                    "time_limit",
                    BigDecimal.valueOf(planner.timeLimit().toMillis(), 3).stripTrailingZeros());
            settings.put("max_plans", planner.maxPlans() == Integer.MAX_VALUE ? "unlimited" : planner.maxPlans());
        }
        if (phases.contains(Phase.IMPROVE)) {
            settings.put("search", simulation.search().name());
            settings.put("search_settings", simulation.search().settings());
            settings.put("budget", simulation.budget());
            settings.put("variables", label(simulation.variables()));
        }
        if (phases.contains(Phase.EVALUATE)) {
            settings.put("replications", simulation.replications());
            settings.put("objective", simulation.objective().label());
            settings.put("confidence", simulation.assurance().confidence());
            settings.put("indifference", simulation.assurance().zoneLabel());
            settings.put("master", master.url());
        }
        return settings;
    }

    private static String label(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
