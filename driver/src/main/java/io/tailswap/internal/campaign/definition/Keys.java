package io.tailswap.internal.campaign.definition;

import io.tailswap.internal.io.field.Conventions;
import io.tailswap.internal.io.field.Field;
import io.tailswap.internal.io.field.Notation;
import io.tailswap.internal.io.field.ValueType;
import io.tailswap.internal.io.problem.Place;
import io.tailswap.internal.io.table.Entry;
import io.tailswap.internal.io.table.YamlKeys;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A mapping of a campaign file. Reading a value reports whatever is wrong with it, and goes on. */
final class Keys {
    /** The most scenarios, and the most searches, once lists are crossed. */
    static final int MOST_COMBINATIONS = 1000;

    private static final Notation NOTATION = Notation.of(Conventions.in(ZoneOffset.UTC));

    private final YamlKeys yaml;
    private final Place place;

    /** A good value, and where it stands. */
    record Given<T>(T value, Place place) {}

    Keys(YamlKeys yaml, Place place) {
        this.yaml = yaml;
        this.place = place;
    }

    Place place() {
        return place;
    }

    List<String> names() {
        return yaml.names();
    }

    void allowOnly(List<String> known) {
        yaml.allowOnly(known);
    }

    <T> Optional<Given<T>> find(String key, ValueType<T> type) {
        Field<Void, T> field = Field.<Void, T>of(key, type, none -> null, key).orDerived("");
        Entry entry = yaml.read(List.of(field), place, NOTATION);
        return entry.find(field).map(value -> new Given<>(value, entry.placeOf(field)));
    }

    <T> T get(String key, ValueType<T> type, T byDefault) {
        return find(key, type).map(Given::value).orElse(byDefault);
    }

    /** Removes a list. See {@link YamlKeys#takeItems}. */
    List<Keys> takeItems(String key, String shorthand) {
        return yaml.takeItems(key, shorthand).stream()
                .map(item -> new Keys(item, item.start()))
                .toList();
    }

    /** Removes a key that has one value or a list of them. */
    <T> List<Given<T>> takeAll(String key, ValueType<T> type) {
        List<Given<T>> values = new ArrayList<>();
        for (Keys item : takeItems(key, key)) {
            item.allowOnly(List.of(key));
            item.find(key, type).ifPresent(values::add);
        }
        return values;
    }

    <T> List<T> takeAll(String key, ValueType<T> type, T byDefault) {
        List<T> values =
                takeAll(key, type).stream().map(Given::value).distinct().toList();
        return values.isEmpty() ? List.of(byDefault) : values;
    }
}
