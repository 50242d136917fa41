package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.RowTimes;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Flight;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Defines and reads the table of {@code --actuals}. */
final class ActualsTable {
    private static final Field<Flight, String> ORIGIN =
            FlightsTable.ORIGIN.orDerived("needed only where a number has several legs");
    private static final Field<Flight, String> AIRCRAFT = Field.of(
                    "aircraft", ValueType.TEXT, Flight::aircraft, "The tail that flew it")
            .alsoCalled(FlightsTable.TAIL_NAMES)
            .orDerived("the planned one");

    private static final Map<Field<Flight, Instant>, MovementReport.Kind> TIMES = Map.of(
            FlightsTable.ACTUAL_DEPARTURE,
            MovementReport.Kind.DEPARTED,
            FlightsTable.ACTUAL_ARRIVAL,
            MovementReport.Kind.ARRIVED,
            FlightsTable.ESTIMATED_DEPARTURE,
            MovementReport.Kind.EXPECTED_DEPARTURE,
            FlightsTable.ESTIMATED_ARRIVAL,
            MovementReport.Kind.EXPECTED_ARRIVAL);

    private ActualsTable() {}

    static List<MovementReport> read(GivenFile file, FlightFinder flights, Conventions conventions, Problems problems) {
        Table<Flight> table = new Table<Flight>(
                        file.name(),
                        "Actual and expected times.",
                        List.of(
                                FlightsTable.NAME,
                                ORIGIN,
                                AIRCRAFT,
                                FlightsTable.ACTUAL_DEPARTURE,
                                FlightsTable.ACTUAL_ARRIVAL,
                                FlightsTable.ESTIMATED_DEPARTURE,
                                FlightsTable.ESTIMATED_ARRIVAL),
                        List.of())
                .withTimes(timesOf(flights));
        List<MovementReport> reports = new ArrayList<>();
        List<Entry> rows = table.read(file.open(), conventions, problems);
        for (Entry row : rows.stream().filter(Entry::isComplete).toList()) {
            List<Flight> legs = legsOf(row, flights);
            if (legs.size() == 1) {
                Optional<String> tail = row.find(AIRCRAFT).flatMap(flights::tailOf);
                if (row.has(AIRCRAFT) && tail.isEmpty()) {
                    problems.error(
                            row.place(),
                            "The scenario has no aircraft " + Problems.quote(row.get(AIRCRAFT)) + ".",
                            "Use a name from flights.csv, or leave it empty.",
                            Cause.recurring("aircraft"));
                }
                TIMES.forEach((column, kind) -> row.find(column)
                        .ifPresent(time -> reports.add(new MovementReport(
                                legs.get(0), kind, time, tail.orElse(null), false, null, row.place()))));
            } else {
                problems.warn(
                        row.place(),
                        "The row is not used: %s could be %s."
                                .formatted(
                                        Problems.quote(row.get(FlightsTable.NAME)),
                                        legs.isEmpty()
                                                ? "no flight of the scenario"
                                                : "any of " + legs.size() + " legs"),
                        "Give the leg's name as results do, or its origin.");
            }
        }
        if (rows.isEmpty() && problems.hasNoErrors(file.name())) {
            problems.warn(new Place(file.name(), 1), "The table has no rows.", "Check that it was saved whole.");
        }
        if (!rows.isEmpty()
                && problems.hasNoErrors(file.name())
                && rows.stream().noneMatch(row -> TIMES.keySet().stream().anyMatch(row::has))) {
            problems.error(
                    new Place(file.name(), 1),
                    "No row has a time.",
                    "Add the column actual_departure, actual_arrival, estimated_departure or estimated_arrival.");
        }
        return reports;
    }

    private static List<Flight> legsOf(Entry row, FlightFinder flights) {
        return row.find(FlightsTable.NAME).map(flights::legsOf).orElse(List.of()).stream()
                .filter(leg ->
                        row.find(ORIGIN).map(leg.origin()::equalsIgnoreCase).orElse(true))
                .toList();
    }

    /** A local time is at the flight's origin or destination. */
    private static RowTimes timesOf(FlightFinder flights) {
        return (row, time) -> legsOf(row, flights).stream()
                .findFirst()
                .map(leg -> time.name().endsWith("arrival") ? leg.destination() : leg.origin());
    }
}
