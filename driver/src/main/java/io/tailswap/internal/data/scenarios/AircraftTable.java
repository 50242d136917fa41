package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.number;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Aircraft;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Defines and reads aircraft.csv: the fleet. */
final class AircraftTable {
    static final Field<Aircraft, String> NAME =
            Field.of("aircraft", TEXT, Aircraft::name, "The tail's name").alsoCalled(FlightsTable.TAIL_NAMES);
    private static final Field<Aircraft, String> TYPE = Field.of(
                    "type", TEXT, Aircraft::type, "Flights move only between aircraft of one type")
            .alsoCalled("aircraft_type", "ac_type", "fleet")
            .orElse(Aircraft.DEFAULT_TYPE);
    private static final Field<Aircraft, String> AIRPORT = Field.of(
                    "airport", TEXT, Aircraft::airport, "Where a spare with no flights stands")
            .orDerived("where its first flight leaves");
    private static final Field<Aircraft, String> END_AIRPORT = Field.of(
                    "end_airport", TEXT, Aircraft::endAirport, "Where this very aircraft must be when the window ends")
            .orDerived("anywhere");
    private static final Field<Aircraft, Double> SINCE_CHECK = Field.of(
                    "minutes_since_check",
                    number(0, 1e7),
                    Aircraft::minutesSinceCheck,
                    "The flying time since its last check, which sets its risk of failure")
            .orAsIn(Aircraft.withDefaults(""));

    static final Table<Aircraft> TABLE = new Table<>(
            "aircraft.csv",
            "The fleet, with any spares. If the file gives types, it must list every aircraft that flies.",
            List.of(NAME, TYPE, AIRPORT, END_AIRPORT, SINCE_CHECK),
            List.of(NAME),
            InputLimit.AIRCRAFT);

    private AircraftTable() {}

    static List<Aircraft> read(List<Entry> rows, List<Entry> flights, KnownNames airports, Problems problems) {
        Set<String> flying =
                KnownNames.in(flights, List.of(FlightsTable.AIRCRAFT)).collect(Collectors.toSet());
        boolean allKnown = !flights.isEmpty() && flights.stream().allMatch(row -> row.has(FlightsTable.AIRCRAFT));
        checkListed(rows, flights, problems);
        for (Entry row : rows) {
            airports.check(row, AIRPORT);
            airports.check(row, END_AIRPORT);
            if (allKnown && row.has(NAME) && !row.has(AIRPORT) && !flying.contains(row.get(NAME))) {
                row.reject();
                problems.error(
                        row.place(),
                        row.get(NAME) + " has no flights and no airport.",
                        "If it is a spare, give the airport where it stands. "
                                + Spelling.suggest(row.get(NAME), flying, ""));
            }
        }
        return rows.stream()
                .filter(Entry::isComplete)
                .map(AircraftTable::aircraftOf)
                .toList();
    }

    /** If the fleet has types, every tail must be listed. An unlisted tail would silently get a different type. */
    private static void checkListed(List<Entry> rows, List<Entry> flights, Problems problems) {
        if (rows.stream().noneMatch(row -> row.has(TYPE)) || !rows.stream().allMatch(row -> row.has(NAME))) {
            return;
        }
        Set<String> listed = KnownNames.in(rows, List.of(NAME)).collect(Collectors.toSet());
        for (Entry flight : flights) {
            flight.find(FlightsTable.AIRCRAFT)
                    .filter(tail -> !listed.contains(tail))
                    .ifPresent(tail -> problems.error(
                            flight.place(),
                            "The aircraft " + Problems.quote(tail) + " is not in " + TABLE.file() + ".",
                            Spelling.suggest(tail, listed, "Add it there, with its type.")));
        }
    }

    private static Aircraft aircraftOf(Entry row) {
        return new Aircraft(
                row.get(NAME),
                row.get(TYPE),
                row.find(AIRPORT).orElse(null),
                row.find(END_AIRPORT).orElse(null),
                row.get(SINCE_CHECK));
    }
}
