package io.tailswap.internal.data.records;

import io.tailswap.internal.files.problem.Problem;
import java.time.LocalDate;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row that cannot be read, and what it still shows of its flight.
 *
 * @param date null if it cannot be read
 * @param carriers in upper case, each cell that may be the carrier's code. It holds {@link #ANY_CARRIER} if the row
 *     names none.
 */
public record BadRow(Problem problem, @Nullable LocalDate date, Set<String> carriers) {
    public static final String ANY_CARRIER = "";
}
