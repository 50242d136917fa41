package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Field;
import java.time.LocalDate;
import java.util.Optional;

/** Where and on which day the times in a table's rows are. A row holds the columns before the time when it is asked. */
@FunctionalInterface
public interface RowTimes {
    /** For a table whose times belong to no airport. */
    RowTimes NOWHERE = (row, time) -> Optional.empty();

    /** The airport on whose clock a local time is. */
    Optional<String> airportOf(Entry row, Field<?, ?> time);

    /** The date of a time of day, if the row gives one apart from the column {@code date}. */
    default Optional<LocalDate> dateOf(Entry row, Field<?, ?> time) {
        return Optional.empty();
    }

    /** Whether a time of day with no date means every day. See {@link Entry#dailyTime}. */
    default boolean repeatsDaily() {
        return false;
    }

    /** For a table whose times are all at the airport in one column. */
    static RowTimes at(Field<?, String> airport) {
        return (row, time) -> row.find(airport);
    }
}
