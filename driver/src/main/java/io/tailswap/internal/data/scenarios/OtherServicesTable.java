package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Defines and reads other_services.csv: the buses, trains and partners' flights that passengers may take. */
final class OtherServicesTable {

    private static final Field<OtherService, String> NAME =
            Field.of("service", TEXT, OtherService::name, "Its name, which no flight has");
    private static final Field<OtherService, String> ORIGIN = Field.of(
                    "origin", TEXT, OtherService::origin, "The airport it leaves")
            .alsoLike(HeaderForms.ORIGIN);
    private static final Field<OtherService, String> DESTINATION = Field.of(
                    "destination", TEXT, OtherService::destination, "The airport it goes to")
            .alsoLike(HeaderForms.DESTINATION);
    private static final Field<OtherService, Instant> DEPARTURE = Field.of(
                    "departure", TIME, (OtherService s) -> s.block().from(), "When it leaves")
            .alsoLike(HeaderForms.DEPARTURE);
    private static final Field<OtherService, Instant> ARRIVAL = Field.of(
                    "arrival", TIME, (OtherService s) -> s.block().to(), "When it arrives")
            .alsoLike(HeaderForms.ARRIVAL);
    private static final Field<OtherService, Integer> SEATS = Field.of(
                    "seats",
                    FlightsTable.HEADS,
                    OtherService::seats,
                    "The seats that are open to our passengers, all in economy")
            .orDerived("any number, in every cabin");
    private static final Field<OtherService, String> OPERATOR =
            Field.of("operator", TEXT, OtherService::operator, "Who runs it").orDerived("none");

    static final Table<OtherService> TABLE = new Table<OtherService>(
                    "other_services.csv",
                    "Buses, trains and partners' flights that passengers may take, at no cost to the plan. They always run on time. The file is read only beside itineraries.csv.",
                    List.of(NAME, ORIGIN, DESTINATION, DEPARTURE, ARRIVAL, SEATS, OPERATOR),
                    List.of(NAME))
            .withTimes(FlightsTable.timesAtDestination(Set.of(ARRIVAL.name())));

    private OtherServicesTable() {}

    static List<OtherService> read(List<Entry> rows, List<Flight> flights, KnownNames airports, Problems problems) {
        Set<String> taken = flights.stream().map(Flight::name).collect(Collectors.toSet());
        boolean anyLimited = rows.stream().anyMatch(row -> row.has(SEATS));
        List<OtherService> services = new ArrayList<>();
        for (Entry row : rows) {
            airports.check(row, ORIGIN);
            airports.check(row, DESTINATION);
            if (anyLimited && row.isComplete() && !row.has(SEATS)) {
                problems.warn(
                        row.place(),
                        row.get(NAME) + " has no seats value, so it takes any number of passengers.",
                        "Give its seats if it does not.",
                        Cause.recurring("no seats"));
            }
            row.find(NAME).filter(taken::contains).ifPresent(name -> {
                row.reject();
                problems.error(
                        row.place(),
                        Problems.quote(name) + " is the name of a flight too.",
                        "Rename one of the two.",
                        Cause.recurring("name of a flight"));
            });
            row.period(DEPARTURE, ARRIVAL, Period::new, problems)
                    .filter(block -> row.isComplete()
                            && airports.contains(row.get(ORIGIN))
                            && airports.contains(row.get(DESTINATION)))
                    .ifPresent(block -> services.add(new OtherService(
                            row.get(NAME),
                            row.get(ORIGIN),
                            row.get(DESTINATION),
                            block,
                            row.find(SEATS).orElse(null),
                            row.find(OPERATOR).orElse(null))));
        }
        return services;
    }
}
