package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.RowTimes;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.PlannedCheck;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Defines and reads maintenance.csv: the planned checks. */
final class MaintenanceTable {
    private static final Field<PlannedCheck, String> AIRCRAFT = Field.of(
                    "aircraft", TEXT, PlannedCheck::aircraft, "The tail's name")
            .alsoLike(HeaderForms.TAIL);
    private static final Field<PlannedCheck, String> AIRPORT = Field.of(
                    "airport", TEXT, PlannedCheck::airport, "The airport where it must stand")
            .alsoLike("station|location");
    private static final Field<PlannedCheck, Instant> FROM = Field.of(
                    "from", TIME, (PlannedCheck check) -> check.period().from(), "The start of the check")
            .alsoLike("(start|begin)(time)?");
    private static final Field<PlannedCheck, Instant> TO = Field.of(
                    "to", TIME, (PlannedCheck check) -> check.period().to(), "The end of the check")
            .alsoLike("(end|until)(time)?");

    private static final Field<PlannedCheck, Integer> MAX_FLYING = Field.of(
                    "max_flying",
                    ValueType.whole(0, 1_000_000),
                    PlannedCheck::maxFlying,
                    "The most block minutes of the aircraft's flights before the check, with its past ones in flights.csv. It needs itineraries.csv")
            .suspecting("maxflying")
            .orDerived("no limit");

    static final Table<PlannedCheck> TABLE = new Table<>(
                    "maintenance.csv",
                    "Planned checks. Those of one aircraft must not overlap.",
                    List.of(AIRCRAFT, AIRPORT, FROM, TO, MAX_FLYING),
                    List.of())
            .withTimes(RowTimes.at(AIRPORT));

    private MaintenanceTable() {}

    static List<PlannedCheck> read(List<Entry> rows, KnownNames aircraft, KnownNames airports, Problems problems) {
        Map<PlannedCheck, Place> checks = new LinkedHashMap<>();
        for (Entry row : rows) {
            aircraft.check(row, AIRCRAFT);
            airports.check(row, AIRPORT);
            row.period(FROM, TO, Period::new, problems)
                    .filter(period -> row.isComplete())
                    .ifPresent(period -> {
                        PlannedCheck check = new PlannedCheck(
                                row.get(AIRCRAFT),
                                row.get(AIRPORT),
                                period,
                                row.find(MAX_FLYING).orElse(null));
                        reportOverlaps(check, row.place(), checks, problems);
                        checks.put(check, row.place());
                    });
        }
        return List.copyOf(checks.keySet());
    }

    private static void reportOverlaps(
            PlannedCheck check, Place place, Map<PlannedCheck, Place> earlier, Problems problems) {
        earlier.forEach((other, otherPlace) -> {
            if (other.aircraft().equals(check.aircraft()) && other.period().overlaps(check.period())) {
                problems.error(
                        place,
                        "The check of %s overlaps the one on line %s.".formatted(check.aircraft(), otherPlace.line()),
                        "Merge them, or correct the times.");
            }
        });
    }
}
