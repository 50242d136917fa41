package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which of a table's columns a header names. */
final class ColumnNames {
    /** The column that gives the day of the row's clock times. */
    private static final Field<Void, LocalDate> DATE = Field.<Void, LocalDate>of(
                    "date", ValueType.DATE, none -> null, "The day")
            .alsoCalled("flight_date", "departure_date", "dep_date", "day", "dof")
            .alsoLike(
                    "(sched(uled)?|planned)(dep(arture)?)?date",
                    "(fl|flt|op|ops|operating|operation|service|std)date",
                    "dateof(flight|operation|departure)")
            .orDerived("");

    private static final Pattern IN_UTC = Pattern.compile("utc(.+)|(.+?)(?:in)?(?:utc|gmt|zulu|z)(?:time)?");
    private static final Pattern IN_LOCAL_TIME =
            Pattern.compile("local(.+)|(.+?)(?:in)?(?:local|loc|lcl|lt|l)(?:time)?");

    /** Most cells in the search for a header are data, which need not be tried against every pattern. */
    private static final Pattern LIKE_DATA = Pattern.compile("\\d.*|.*\\d{3}.*|.{100,}");

    private static final int OWN_NAME = 100;
    private static final int OTHER_NAME = 101;
    private static final int LOOKALIKE = 200;
    private static final int WITH_CLOCK = 1000;

    private final List<Field<?, ?>> columns;
    private final Map<String, Match> byName = new HashMap<>();

    /** What a header says of the clock of its times, as "STD (UTC)" does. */
    enum Clock {
        UNSTATED,
        UTC,
        LOCAL
    }

    /**
     * A column that a header names.
     *
     * @param rank the lower, the better the name
     */
    record Match(int column, int rank, Clock clock) {
        /** Whether the header is one of the column's listed names. */
        boolean isListed() {
            return rank < LOOKALIKE;
        }

        /** Whether exports usually have the header beside a better one, as they have a call sign beside a number. */
        boolean isStandIn() {
            return rank > LOOKALIKE;
        }
    }

    ColumnNames(Table<?> table) {
        columns = new ArrayList<>(table.columns());
        if (columns.stream().anyMatch(Field::isTime)) {
            columns.add(DATE);
        }
        for (int column = columns.size() - 1; column >= 0; column--) {
            Field<?, ?> field = columns.get(column);
            for (int i = 0; i < field.otherNames().size(); i++) {
                // Such a column's own name is a common word, so "aircraft_type" says more than "type".
                int rank = field.lookalikes().isLenient() ? i : OTHER_NAME;
                byName.put(Spelling.normalise(field.otherNames().get(i)), new Match(column, rank, Clock.UNSTATED));
            }
            byName.put(Spelling.normalise(field.name()), new Match(column, OWN_NAME, Clock.UNSTATED));
        }
    }

    /** The table's columns, and then the date if the table has times. */
    List<Field<?, ?>> columns() {
        return columns;
    }

    Optional<Match> find(String header) {
        String name = Spelling.normalise(header);
        if (!byName.containsKey(name)
                && (name.isEmpty() || LIKE_DATA.matcher(name).matches())) {
            return Optional.empty();
        }
        return plain(name)
                .or(() -> withClock(name, IN_UTC, Clock.UTC))
                .or(() -> withClock(name, IN_LOCAL_TIME, Clock.LOCAL));
    }

    private Optional<Match> plain(String name) {
        Match listed = byName.get(name);
        if (listed != null) {
            return Optional.of(listed);
        }
        for (int column = 0; column < columns.size(); column++) {
            OptionalInt rank = columns.get(column).lookalikes().rankOf(name);
            if (rank.isPresent()) {
                return Optional.of(new Match(column, LOOKALIKE + rank.getAsInt(), Clock.UNSTATED));
            }
        }
        return Optional.empty();
    }

    private Optional<Match> withClock(String name, Pattern form, Clock clock) {
        Matcher parts = form.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int penalty = clock == Clock.UTC ? WITH_CLOCK : 2 * WITH_CLOCK;
        return plain(Objects.requireNonNullElse(parts.group(1), parts.group(2)))
                .filter(match -> columns.get(match.column()).isTime()
                        || columns.get(match.column()).isDate())
                .map(match -> new Match(match.column(), penalty + match.rank(), clock));
    }
}
