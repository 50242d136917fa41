package io.tailswap.internal.maths.search.catalogue;

import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.area.AreaSearch;
import io.tailswap.internal.maths.search.area.AreaSettings;
import io.tailswap.internal.maths.search.gp.GpSettings;
import io.tailswap.internal.maths.search.gp.GpTrustRegion;
import io.tailswap.internal.maths.search.pathwise.Pathwise;
import io.tailswap.internal.maths.search.spsa.Spsa;
import io.tailswap.internal.maths.search.spsa.SpsaSettings;
import io.tailswap.internal.maths.search.strong.Strong;
import io.tailswap.internal.maths.search.strong.StrongSettings;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The searches that users can choose. */
public final class Searches {
    /** The name of the search to use when none is chosen. */
    public static final String DEFAULT = Strong.NAME;

    private static final List<Entry> ENTRIES = List.of(
            new Entry(Strong.NAME, StrongSettings.PAIRED, Strong::paired),
            new Entry(Strong.PUBLISHED_NAME, StrongSettings.PUBLISHED, Strong::published),
            new Entry(Spsa.NAME, SpsaSettings.ALL, Spsa::new),
            new Entry(GpTrustRegion.NAME, GpSettings.ALL, GpTrustRegion::new),
            new Entry(AreaSearch.AHA, AreaSettings.ALL, AreaSearch::aha),
            new Entry(AreaSearch.COMPASS, AreaSettings.ALL, AreaSearch::compass),
            new Entry(Pathwise.NAME, Pathwise.SETTINGS, Pathwise::new));

    private record Entry(String name, List<Setting> settings, Function<Map<String, String>, Search> factory) {}

    private Searches() {}

    public static List<String> names() {
        return ENTRIES.stream().map(Entry::name).toList();
    }

    /**
     * A search with the given settings, and its defaults for the rest.
     *
     * @throws IllegalArgumentException with a message for the user, if the name, a setting or a value is wrong
     */
    public static Search named(String name, Map<String, String> settings) {
        return entry(name).factory.apply(settings);
    }

    /** What can be set in a search. */
    public static List<Setting> settingsOf(String name) {
        return entry(name).settings;
    }

    private static Entry entry(String name) {
        return ENTRIES.stream()
                .filter(entry -> entry.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no search \"%s\". The searches are %s".formatted(name, String.join(", ", names()))));
    }
}
