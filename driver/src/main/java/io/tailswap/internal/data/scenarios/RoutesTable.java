package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.number;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Route;
import java.util.List;

/** Defines and reads routes.csv: the flight times. */
final class RoutesTable {
    /** At a shape of 1 or less the distribution has no mean, so the average cost would not converge. */
    static final ValueType<Double> LOG_LOGISTIC_SHAPE = number(1.01, 1e9);

    private static final Field<Route, String> ORIGIN =
            Field.of("origin", TEXT, Route::origin, "The airport of take-off");
    private static final Field<Route, String> DESTINATION =
            Field.of("destination", TEXT, Route::destination, "The airport of landing");
    private static final Field<Route, Double> MEDIAN =
            Field.of("median", number(0.1, 1440), Route::median, "The median time in the air");
    private static final Field<Route, Double> SHAPE =
            Field.of("shape", LOG_LOGISTIC_SHAPE, Route::shape, "The log-logistic shape: the larger, the steadier");

    static final Table<Route> TABLE = new Table<>(
            "routes.csv",
            "The log-logistic time from take-off to landing, in one direction. A flight on a route that is left out takes"
                    + " a little less than its block time without taxiing.",
            List.of(ORIGIN, DESTINATION, MEDIAN, SHAPE),
            List.of(ORIGIN, DESTINATION));

    private RoutesTable() {}

    static List<Route> read(List<Entry> rows, KnownNames airports) {
        airports.warnOfUnknown(rows, ORIGIN);
        airports.warnOfUnknown(rows, DESTINATION);
        return rows.stream()
                .filter(Entry::isComplete)
                .map(row -> new Route(row.get(ORIGIN), row.get(DESTINATION), row.get(MEDIAN), row.get(SHAPE)))
                .toList();
    }
}
