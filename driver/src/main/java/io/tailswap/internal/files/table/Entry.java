package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.TimeOfDay;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The typed values of one row of a table, or of one mapping of a YAML file. All cells are parsed here. */
public final class Entry {
    private static final String DAILY = " daily";
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** A date and time, and then a sign and one digit, which counts days but looks like an offset from UTC. */
    private static final Pattern ADDED_DAYS = Pattern.compile("(?i).{6,}\\d:\\d\\d(?: ?(?:UTC|GMT) | )?[+-][1-9]");

    private final Place place;

    /** Field names and values, alternating. A large table has an entry per row, and a map would triple its memory. */
    private final List<Object> values = new ArrayList<>();

    private @Nullable Map<String, Place> places;
    private boolean complete = true;
    private boolean hasFixedTime;
    private boolean cutShort;

    Entry(Place place) {
        this.place = place;
    }

    /** Parses a field's text, which is empty if none was given. Reports a bad or missing value. */
    void accept(Field<?, ?> field, String text, Place at, Notation notation, Problems problems) {
        if (at.line() != place.line() || !at.file().equals(place.file())) {
            places = places == null ? new HashMap<>() : places;
            places.put(field.name(), at);
        }
        if (text.isEmpty()) {
            if (field.presence() == Field.Presence.VALUE) {
                complete = false;
                problems.error(
                        at,
                        field.name() + " has no value.",
                        "Give " + phrase(field.meaning()) + ".",
                        Cause.recurring("no " + field.name()));
            }
            return;
        }
        try {
            if (text.length() > InputLimit.VALUE_LENGTH.most()) {
                throw new BadValueException("is too long", InputLimit.VALUE_LENGTH.fault());
            }
            if (field.isTime()) {
                putTime(field, text, Times.read(text, notation.zone(), notation), problems);
            } else {
                put(field, field.type().parser().parse(text, notation));
            }
        } catch (BadValueException bad) {
            reportBadValue(field, text, bad, problems);
        }
    }

    void putTime(Field<?, ?> field, String text, Times.Reading reading, Problems problems) {
        char sign = text.charAt(Math.max(0, text.length() - 2));
        if ((sign == '+' || sign == '-')
                && firstTime().isEmpty()
                && ADDED_DAYS.matcher(text).matches()) {
            problems.warn(
                    placeOf(field),
                    "%s %s is read as %s, since one digit after a sign counts days."
                            .formatted(field.name(), Problems.quote(text), Times.format(reading.time())),
                    "If it is an offset from UTC, write it like +02:00.",
                    Cause.single("added days"));
        }
        put(field, reading.time());
        hasFixedTime |= reading.hasOffset();
        if (reading.isRounded()) {
            problems.warn(
                    placeOf(field),
                    field.name() + " " + Problems.quote(text) + " has seconds.",
                    "It is rounded to the nearest minute.",
                    Cause.single("seconds"));
        }
    }

    void putDaily(Field<?, ?> field, TimeOfDay time) {
        values.add(field.name() + DAILY);
        values.add(time);
    }

    /** A time that was given with no date, in a table that {@link RowTimes#repeatsDaily repeats daily}. */
    public Optional<TimeOfDay> dailyTime(Field<?, Instant> field) {
        return Optional.ofNullable((TimeOfDay) valueOf(field.name() + DAILY));
    }

    /** The first time that was read. */
    Optional<Instant> firstTime() {
        return values.stream()
                .filter(Instant.class::isInstance)
                .map(Instant.class::cast)
                .findFirst();
    }

    /** Whether any time has a zone of its own, from its offset or from its column's header. */
    public boolean hasFixedTime() {
        return hasFixedTime;
    }

    void markCutShort() {
        cutShort = true;
    }

    /** Whether the row has fewer cells than the header. */
    public boolean isCutShort() {
        return cutShort;
    }

    /**
     * Warns if the text has non-ASCII characters, which a guessed code page may get wrong. Returns whether it warned.
     */
    static boolean warnOfCodePage(String text, Place place, Problems problems) {
        boolean matters = text.chars().anyMatch(character -> character > Byte.MAX_VALUE);
        if (matters) {
            problems.warn(
                    place,
                    "The file is not Unicode, and was read as windows-1252, which gives " + Problems.quote(text) + ".",
                    "If that is wrong, set input.encoding, or save the file as UTF-8.");
        }
        return matters;
    }

    /** Replaces a field's value with one that the reader has derived, or removes it. */
    public <T> void set(Field<?, T> field, @Nullable T value) {
        for (int i = 0; i < values.size(); i += 2) {
            if (field.name().equals(values.get(i))) {
                values.subList(i, i + 2).clear();
            }
        }
        if (value != null) {
            put(field, value);
        }
    }

    /** Marks the entry as unusable, for a reason that has been reported. */
    public void reject() {
        complete = false;
    }

    /** Whether every required value is present and no value is invalid. */
    public boolean isComplete() {
        return complete;
    }

    public Place place() {
        return place;
    }

    public Place placeOf(Field<?, ?> field) {
        return places == null ? place : places.getOrDefault(field.name(), place);
    }

    public boolean has(Field<?, ?> field) {
        return valueOf(field.name()) != null;
    }

    /** The value that was given, if it is valid. */
    public <T> Optional<T> find(Field<?, T> field) {
        return Optional.ofNullable(field.type().type().cast(valueOf(field.name())));
    }

    /** The value of a field that has a constant default, or of a required field in a complete entry. */
    public <T> T get(Field<?, T> field) {
        return find(field).orElseGet(() -> Objects.requireNonNull(field.fallback(), field.name()));
    }

    /** The period between two times, if both were given. Reports an error if it does not end after it begins. */
    public <P> Optional<P> period(
            Field<?, Instant> from,
            Field<?, Instant> to,
            BiFunction<Instant, Instant, P> constructor,
            Problems problems) {
        if (!has(from) || !has(to)) {
            return Optional.empty();
        }
        if (get(to).isAfter(get(from))) {
            return Optional.of(constructor.apply(get(from), get(to)));
        }
        reject();
        problems.error(
                placeOf(to),
                "%s %s is not after %s %s."
                        .formatted(to.name(), Times.format(get(to)), from.name(), Times.format(get(from))),
                "Is it on the next day, or in another time zone?",
                Cause.recurring("period"));
        return Optional.empty();
    }

    private void put(Field<?, ?> field, Object value) {
        values.add(field.name());
        values.add(value);
    }

    private @Nullable Object valueOf(String name) {
        for (int i = 0; i < values.size(); i += 2) {
            if (name.equals(values.get(i))) {
                return values.get(i + 1);
            }
        }
        return null;
    }

    void reportBadValue(Field<?, ?> field, String text, BadValueException bad, Problems problems) {
        complete = false;
        Cause cause = bad.needsSetting()
                ? Cause.single(bad.remedy())
                : Cause.recurring(DIGITS.matcher((field.isTime() ? "" : field.name()) + bad.fault() + bad.remedy())
                        .replaceAll(""));
        problems.error(
                placeOf(field),
                field.name() + " " + Problems.quote(text) + " " + bad.fault() + ".",
                bad.remedy(),
                cause);
    }

    /** The first sentence of a meaning, without the manual's links, to stand inside another. */
    private static String phrase(String meaning) {
        String words = meaning.replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replaceFirst("\\. .*", "");
        return Character.toLowerCase(words.charAt(0)) + words.substring(1);
    }
}
