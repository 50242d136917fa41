package io.tailswap.internal.studies.preset;

import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

/**
 * A search with the settings that differ from its defaults. The constructor throws {@link IllegalArgumentException},
 * with a message for the user, if the search is unknown or a setting is invalid.
 */
public record Preset(String search, Map<String, String> settings, OptionalLong budget) {
    public Preset {
        settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
        Searches.named(search, settings);
    }

    /** A search with its default settings. */
    public static Preset of(String search) {
        return new Preset(search, Map.of(), OptionalLong.empty());
    }

    /**
     * Builds the search, with the given settings overriding the preset's.
     *
     * @throws IllegalArgumentException with a message for the user, if a setting is invalid
     */
    public Search with(Map<String, String> changes) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putAll(changes);
        return Searches.named(search, all);
    }

    /** The preset's budget, or else the search's default. */
    public long effectiveBudget() {
        return budget.orElseGet(() -> with(Map.of()).defaultBudget());
    }

    /** The budget scaled by the number of days that the objective needs per observation. */
    public long budgetFor(Objective objective) {
        return effectiveBudget() * objective.daysPerObservation();
    }
}
