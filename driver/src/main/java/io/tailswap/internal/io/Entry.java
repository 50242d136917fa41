package io.tailswap.internal.io;

import io.tailswap.internal.io.field.BadValueException;
import io.tailswap.internal.io.field.Field;
import io.tailswap.internal.io.field.Times;
import io.tailswap.internal.scenario.Period;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The one place where cells become typed values: a row of a table, or a mapping of a YAML file. */
final class Entry {
    private final Place place;
    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();
    private boolean complete = true;

    Entry(Place place) {
        this.place = place;
    }

    /** Takes a field's text, which is empty if none was given, and reports it if it is bad or missing. */
    void accept(Field<?, ?> field, String text, Place at, ZoneId zone, Problems problems) {
        if (!at.equals(place)) {
            places.put(field.name(), at);
        }
        if (text.isEmpty()) {
            if (field.presence() == Field.Presence.VALUE) {
                complete = false;
                problems.error(at, field.name() + " has no value.", "Give " + lowerFirst(field.meaning()) + ".");
            }
            return;
        }
        try {
            values.put(field.name(), field.type().parser().parse(text, zone));
        } catch (BadValueException bad) {
            complete = false;
            problems.error(at, field.name() + " " + Problems.quote(text) + " " + bad.fault() + ".", bad.remedy());
        }
    }

    /** Marks the entry as unusable, for a reason that has been reported. */
    void reject() {
        complete = false;
    }

    /** Whether every required value is there and no value is bad. */
    boolean isComplete() {
        return complete;
    }

    Place place() {
        return place;
    }

    Place placeOf(Field<?, ?> field) {
        return places.getOrDefault(field.name(), place);
    }

    boolean has(Field<?, ?> field) {
        return values.containsKey(field.name());
    }

    /** The value that was given, if a good one was. */
    <T> Optional<T> find(Field<?, T> field) {
        return Optional.ofNullable(field.type().type().cast(values.get(field.name())));
    }

    /** The value of a field that has a constant default, or of a required field in a complete entry. */
    <T> T get(Field<?, T> field) {
        return find(field).orElseGet(() -> Objects.requireNonNull(field.fallback(), field.name()));
    }

    /** The period between two times, if both were given. Reports one that does not end after it begins. */
    Optional<Period> period(Field<?, Instant> from, Field<?, Instant> to, Problems problems) {
        if (!has(from) || !has(to)) {
            return Optional.empty();
        }
        if (get(to).isAfter(get(from))) {
            return Optional.of(new Period(get(from), get(to)));
        }
        reject();
        problems.error(
                placeOf(to),
                "%s %s is not after %s %s."
                        .formatted(to.name(), Times.format(get(to)), from.name(), Times.format(get(from))),
                "Is it on the next day, or in another time zone?");
        return Optional.empty();
    }

    private static String lowerFirst(String words) {
        return Character.toLowerCase(words.charAt(0)) + words.substring(1);
    }
}
