package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a YAML mapping that holds no times, key by key. An invalid value is reported, and reading continues. */
public final class Keys {
    private static final Notation NOTATION = Notation.of(Conventions.in(ZoneOffset.UTC));

    private final YamlKeys yaml;
    private final Place place;

    /** A valid value and its place in the file. */
    public record Given<T>(T value, Place place) {}

    private Keys(YamlKeys yaml, Place place) {
        this.yaml = yaml;
        this.place = place;
    }

    /**
     * Reads a file whose {@code format} key gives its version.
     *
     * @param overrides each {@code key=value}
     * @throws InputException if it is not YAML, or is of a newer format, whose rules this version does not know
     */
    public static Keys load(Location file, List<String> overrides, Problems problems) {
        YamlKeys yaml = new YamlKeys(problems);
        InputFile.at(file.localCopy(), file.toString(), InputLimit.YAML_BYTES, problems)
                .flatMap(found -> found.text(null, problems))
                .ifPresent(yaml::load);
        overrides.forEach(yaml::override);
        Keys keys = new Keys(yaml, Place.of(file.toString()));
        keys.find("format", ValueType.FORMAT);
        problems.throwIfAnyError();
        return keys;
    }

    public Place place() {
        return place;
    }

    /** The place of a key, which must be one of the {@link #names}. */
    public Place placeOf(String key) {
        return yaml.placeOf(key);
    }

    public List<String> names() {
        return yaml.names();
    }

    public void allowOnly(List<String> known) {
        yaml.allowOnly(known);
    }

    public <T> Optional<Given<T>> find(String key, ValueType<T> type) {
        return read(Field.<Void, T>of(key, type, none -> null, key).orDerived(""));
    }

    private <T> Optional<Given<T>> read(Field<Void, T> field) {
        Entry entry = yaml.read(List.of(field), place, NOTATION);
        return entry.find(field).map(value -> new Given<>(value, entry.placeOf(field)));
    }

    /** Reads a key, and reports it if it is missing. */
    public <T> Optional<Given<T>> require(String key, ValueType<T> type) {
        return read(Field.of(key, type, none -> null, type.description()));
    }

    public <T> T get(String key, ValueType<T> type, T byDefault) {
        return find(key, type).map(Given::value).orElse(byDefault);
    }

    /** Removes a list. See {@link YamlKeys#takeItems}. */
    public List<Keys> takeItems(String key, String shorthand) {
        return yaml.takeItems(key, shorthand).stream()
                .map(item -> new Keys(item, item.start()))
                .toList();
    }

    /** Removes a key whose value is a mapping, and returns that unless it is empty. */
    public Optional<Keys> takeMapping(String key) {
        return Optional.of(yaml.takeMapping(key))
                .filter(inner -> !inner.names().isEmpty())
                .map(inner -> new Keys(inner, inner.start()));
    }

    /** Removes a key that has one value or a list of them. */
    public <T> List<Given<T>> takeAll(String key, ValueType<T> type) {
        List<Given<T>> values = new ArrayList<>();
        for (Keys item : takeItems(key, key)) {
            item.allowOnly(List.of(key));
            item.find(key, type).ifPresent(values::add);
        }
        return values;
    }

    public <T> List<T> takeAll(String key, ValueType<T> type, T byDefault) {
        List<T> values =
                takeAll(key, type).stream().map(Given::value).distinct().toList();
        return values.isEmpty() ? List.of(byDefault) : values;
    }
}
