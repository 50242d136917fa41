package io.tailswap.internal.recovery.run;

import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.planner.PlannerSettings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The settings that a user chooses for one run, whether on the command line or through the API. */
public record RunSettings(PlannerSettings planner, SimulationOptions simulation) {
    /** The default number of plans for a recovery. Each plan needs a search, and a reader cannot compare many more. */
    public static final int PLANS_TO_RECOVER = 16;

    /** The default number of simulated days in the final evaluation. */
    public static final int REPLICATIONS = 1000;

    /** In seconds. Longer limits are cut to this, so that they fit a long when counted in nanoseconds. */
    public static final long LONGEST_TIME_LIMIT = 1_000_000_000;

    /** The values that a run of these phases uses, as run.json records them. The caller may add to the map. */
    public Map<String, Object> inForce(Set<Phase> phases) {
        Map<String, Object> settings = new LinkedHashMap<>();
        if (phases.contains(Phase.PLAN)) {
            settings.put("method", label(planner.method()));
            settings.put("solver", label(planner.solver()));
            settings.put("frontier", label(planner.frontier()));
            settings.put("reduce", planner.reduce());
            settings.put(
                    "time_limit",
                    BigDecimal.valueOf(planner.timeLimit().toMillis(), 3).stripTrailingZeros());
            settings.put("max_plans", planner.maxPlans() == Integer.MAX_VALUE ? "unlimited" : planner.maxPlans());
            settings.put(
                    "tolerance",
                    BigDecimal.valueOf(planner.tolerance())
                            .movePointRight(2)
                            .round(MathContext.DECIMAL32)
                            .doubleValue());
        }
        if (phases.contains(Phase.IMPROVE)) {
            settings.put("search", simulation.search().name());
            settings.put("search_settings", simulation.search().settings());
            settings.put("budget", simulation.budget());
            settings.put("variables", label(simulation.variables()));
            settings.put("reroute", simulation.reroutes(phases.contains(Phase.PLAN)));
            settings.put("reroute_effort", simulation.effort());
        }
        if (phases.contains(Phase.EVALUATE)) {
            settings.put("replications", simulation.replications());
            settings.put("objective", simulation.objective().label());
            settings.put("confidence", simulation.assurance().confidence());
            settings.put("indifference", simulation.assurance().zoneLabel());
        }
        return settings;
    }

    private static String label(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT);
    }
}
