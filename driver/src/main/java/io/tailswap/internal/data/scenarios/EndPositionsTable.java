package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.EndPosition;
import java.util.List;

/** Defines and reads end_positions.csv: the aircraft that are wanted at each airport. */
final class EndPositionsTable {

    private static final Field<EndPosition, String> AIRPORT =
            Field.of("airport", TEXT, EndPosition::airport, "Where they are wanted");
    private static final Field<EndPosition, String> TYPE =
            Field.of("type", TEXT, EndPosition::type, "Their type").orElse(Aircraft.DEFAULT_TYPE);
    private static final Field<EndPosition, String> SERIES = Field.of(
                    "series", TEXT, (EndPosition p) -> p.layout().model(), "As in aircraft.csv")
            .orDerived("none");
    private static final Field<EndPosition, Integer> SEATS = Field.of(
                    "seats",
                    FlightsTable.SEAT_COUNT,
                    (EndPosition p) -> p.layout().seats(),
                    "As in aircraft.csv")
            .orDerived("none");
    private static final Field<EndPosition, Integer> FIRST_SEATS = Field.of(
                    "first_seats",
                    FlightsTable.HEADS,
                    (EndPosition p) -> p.layout().firstSeats(),
                    "As in aircraft.csv")
            .orElse(0);
    private static final Field<EndPosition, Integer> BUSINESS_SEATS = Field.of(
                    "business_seats",
                    FlightsTable.HEADS,
                    (EndPosition p) -> p.layout().businessSeats(),
                    "As in aircraft.csv")
            .orElse(0);
    private static final Field<EndPosition, Integer> COUNT = Field.of(
                    "count", ValueType.whole(0, InputLimit.AIRCRAFT.most()), EndPosition::count, "How many")
            .orElse(1);

    static final Table<EndPosition> TABLE = new Table<>(
            "end_positions.csv",
            "The aircraft that are wanted when the window ends. With this file, a missed end position [has a price](passengers.md#what-a-plan-costs) and breaks no rule. An empty `series` or `seats` matches only aircraft that have none. The file is read only beside itineraries.csv.",
            List.of(AIRPORT, TYPE, SERIES, SEATS, FIRST_SEATS, BUSINESS_SEATS, COUNT),
            List.of());

    private EndPositionsTable() {}

    static List<EndPosition> read(List<Entry> rows, List<Aircraft> fleet, KnownNames airports, Problems problems) {
        KnownNames types = new KnownNames("type", fleet.stream().map(Aircraft::type), true, problems);
        for (Entry row : rows) {
            airports.check(row, AIRPORT);
            types.respell(row, TYPE);
            types.warnOfUnknown(row.get(TYPE), row.place(), "No plan can fill the place.");
        }
        return rows.stream()
                .filter(row -> row.isComplete() && airports.contains(row.get(AIRPORT)))
                .map(row -> new EndPosition(
                        row.get(AIRPORT),
                        row.get(TYPE),
                        new Aircraft.Layout(
                                row.find(SERIES).orElse(null),
                                row.find(SEATS).orElse(null),
                                row.get(FIRST_SEATS),
                                row.get(BUSINESS_SEATS)),
                        row.get(COUNT)))
                .toList();
    }
}
