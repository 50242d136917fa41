package io.tailswap.internal.studies.preset;

import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A search, with whatever is to differ from its defaults. Making one throws {@link IllegalArgumentException}, with a
 * message for the user, if the search is unknown or refuses the settings.
 */
public record Preset(String search, Map<String, String> settings, OptionalLong budget) {
    public Preset {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        Searches.named(search, settings);
    }

    /** A search as it comes. */
    public static Preset of(String search) {
        return new Preset(search, Map.of(), OptionalLong.empty());
    }

    /**
     * The search, with more settings laid over these.
     *
     * @throws IllegalArgumentException with a message for the user, if the search refuses them
     */
    public Search with(Map<String, String> changes) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putAll(changes);
        return Searches.named(search, all);
    }

    /** The budget given, or else the search's own. */
    public long budgetInForce() {
        return budget.orElseGet(() -> with(Map.of()).defaultBudget());
    }

    /** The same, for an objective that needs more days to an observation than the mean does. */
    public long budgetFor(Objective objective) {
        return budgetInForce() * objective.daysPerObservation();
    }
}
