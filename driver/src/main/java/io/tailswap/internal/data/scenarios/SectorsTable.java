package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Haul;
import io.tailswap.internal.model.scenario.Sector;
import java.util.List;

/** Defines and reads sectors.csv: the times of flights that a plan adds. */
final class SectorsTable {

    private static final Field<Sector, String> ORIGIN =
            Field.of("origin", TEXT, Sector::origin, "The airport of departure");
    private static final Field<Sector, String> DESTINATION =
            Field.of("destination", TEXT, Sector::destination, "The airport of arrival");
    private static final Field<Sector, Integer> BLOCK = Field.of(
            "block", ValueType.minutes(1, 2880), Sector::block, "The block time of a ferry or an extra flight");
    private static final Field<Sector, Haul> HAUL = Field.of(
                    "haul", ValueType.choice(Haul.class), Sector::haul, "The band in the tariff of any flight on it")
            .orDerived("from the block time");

    static final Table<Sector> TABLE = new Table<>(
            "sectors.csv",
            "Routes on which plans may add flights, beside those that are flown or are in routes.csv. Its times come before theirs. The file is read only beside itineraries.csv.",
            List.of(ORIGIN, DESTINATION, BLOCK, HAUL),
            List.of(ORIGIN, DESTINATION));

    private SectorsTable() {}

    static List<Sector> read(List<Entry> rows, KnownNames airports) {
        airports.warnOfUnknown(rows, ORIGIN);
        airports.warnOfUnknown(rows, DESTINATION);
        return rows.stream()
                .filter(Entry::isComplete)
                .map(row -> new Sector(
                        row.get(ORIGIN),
                        row.get(DESTINATION),
                        row.get(BLOCK),
                        row.find(HAUL).orElse(null)))
                .toList();
    }
}
