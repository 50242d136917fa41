package io.tailswap.internal.maths.search;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;

/** A checked value for each setting of one search. */
public final class Settings implements Serializable {
    private static final long serialVersionUID = 1;

    private final String search;
    private final LinkedHashMap<String, Double> values = new LinkedHashMap<>();

    /**
     * Takes the given values, and the defaults for all other settings.
     *
     * @throws IllegalArgumentException with a message for the user, if a name is unknown or a value out of range
     */
    public Settings(String search, List<Setting> known, Map<String, String> given) {
        this.search = search;
        for (Setting setting : known) {
            String text = given.get(setting.name());
            values.put(setting.name(), text == null ? setting.byDefault() : setting.parse(text));
        }
        for (String name : new TreeSet<>(given.keySet())) {
            if (!values.containsKey(name)) {
                throw new IllegalArgumentException("%s has no setting \"%s\". Its settings are %s"
                        .formatted(search, name, String.join(", ", values.keySet())));
            }
        }
    }

    /** The name of the search that these settings belong to. */
    public String search() {
        return search;
    }

    public double get(Setting setting) {
        return Objects.requireNonNull(values.get(setting.name()), setting.name());
    }

    public int count(Setting setting) {
        return (int) get(setting);
    }

    /** Throws, with a message for the user, if the value of {@code smaller} exceeds that of {@code larger}. */
    public void requireOrdered(Setting smaller, Setting larger) {
        if (get(smaller) > get(larger)) {
            throw new IllegalArgumentException("%s is %s, but cannot exceed %s, which is %s"
                    .formatted(
                            smaller.name(), Setting.format(get(smaller)), larger.name(), Setting.format(get(larger))));
        }
    }

    /** Every value as users write it, in the order in which the settings are defined. */
    public Map<String, String> asText() {
        Map<String, String> text = new LinkedHashMap<>();
        values.forEach((name, value) -> text.put(name, Setting.format(value)));
        return Collections.unmodifiableMap(text);
    }
}
