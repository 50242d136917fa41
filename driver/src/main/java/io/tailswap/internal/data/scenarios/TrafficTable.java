package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;
import static io.tailswap.internal.files.field.ValueType.word;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.RowTimes;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Traffic;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Defines and reads traffic.csv: other airlines' movements. */
final class TrafficTable {
    static final Map<String, Movement> MOVEMENTS = Map.of("departure", Movement.DEPARTURE, "arrival", Movement.ARRIVAL);

    private static final Field<Traffic, String> AIRPORT =
            Field.of("airport", TEXT, Traffic::airport, "The airport's code");
    private static final Field<Traffic, String> MOVEMENT = Field.of(
            "movement",
            word(List.of("departure", "arrival")),
            traffic -> nameOf(traffic.movement()),
            "The queue that it joins");
    private static final Field<Traffic, Instant> WHEN = Field.of("time", TIME, Traffic::time, "The scheduled time");

    static final Table<Traffic> TABLE = new Table<>(
            "traffic.csv",
            "Other airlines' scheduled movements, which share the runways with ours.",
            List.of(AIRPORT, MOVEMENT, WHEN),
            List.of(),
            InputLimit.TRAFFIC,
            RowTimes.at(AIRPORT));

    private TrafficTable() {}

    static List<Traffic> read(List<Entry> rows, KnownNames airports, Period window, Problems problems) {
        airports.warnOfUnknown(rows, AIRPORT);
        List<Traffic> traffic = rows.stream()
                .filter(row -> row.isComplete() && airports.contains(row.get(AIRPORT)))
                .map(row -> new Traffic(
                        row.get(AIRPORT), Objects.requireNonNull(MOVEMENTS.get(row.get(MOVEMENT))), row.get(WHEN)))
                .toList();
        if (!traffic.isEmpty() && traffic.stream().noneMatch(movement -> window.contains(movement.time()))) {
            problems.warn(Place.of(TABLE.file()), "No movement falls in the window.", "Check the dates.");
        }
        return traffic;
    }

    static String nameOf(Movement movement) {
        return movement.name().toLowerCase(Locale.ROOT);
    }
}
