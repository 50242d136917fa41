package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;
import static io.tailswap.internal.files.field.ValueType.whole;
import static io.tailswap.internal.files.field.ValueType.word;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Defines and reads slots.csv: the limits on the airline's own movements. */
final class SlotsTable {
    private static final String ANY = "any";

    private static final Field<Slot, String> AIRPORT = Field.of("airport", TEXT, Slot::airport, "The airport's code");
    private static final Field<Slot, Instant> FROM =
            Field.of("from", TIME, slot -> slot.period().from(), "The start of the period");
    private static final Field<Slot, Instant> TO =
            Field.of("to", TIME, slot -> slot.period().to(), "The end, which is not part of it");
    private static final Field<Slot, Integer> LIMIT =
            Field.of("limit", whole(0, 1_000_000), Slot::limit, "The most movements; 0 is a curfew");
    private static final Field<Slot, String> MOVEMENT = Field.of(
                    "movement",
                    word(List.of("departure", "arrival", ANY)),
                    (Slot slot) -> slot.movement() == null ? ANY : TrafficTable.nameOf(slot.movement()),
                    "The movements that count")
            .orElse(ANY);

    static final Table<Slot> TABLE = new Table<>(
            "slots.csv",
            "Limits on our own movements at an airport.",
            List.of(AIRPORT, FROM, TO, LIMIT, MOVEMENT),
            List.of());

    private SlotsTable() {}

    static List<Slot> read(List<Entry> rows, KnownNames airports, Problems problems) {
        List<Slot> slots = new ArrayList<>();
        for (Entry row : rows) {
            airports.check(row, AIRPORT);
            row.period(FROM, TO, Period::new, problems)
                    .filter(period -> row.isComplete())
                    .ifPresent(period -> slots.add(new Slot(
                            row.get(AIRPORT), period, row.get(LIMIT), TrafficTable.MOVEMENTS.get(row.get(MOVEMENT)))));
        }
        return slots;
    }
}
