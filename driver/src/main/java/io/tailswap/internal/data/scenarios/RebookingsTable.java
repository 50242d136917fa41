package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.PassengerMove;
import io.tailswap.internal.model.plan.Rebooking;
import io.tailswap.internal.model.rules.PassengerRules;
import io.tailswap.internal.model.rules.Schedule;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Defines, writes and reads rebookings.csv: the passengers whom plans move. */
public final class RebookingsTable {

    public static final String FILE = "rebookings.csv";

    private static final int MONEY_DECIMALS = 2;

    private static final Field<Row, String> PLAN = Field.of("plan", TEXT, Row::plan, "The plan's name");
    private static final Field<Row, String> ITINERARY = Field.of(
            "itinerary",
            TEXT,
            (Row row) -> row.rebooking().itinerary(),
            "The itinerary's name. Passengers of a flight who are in none are named like `TS104-local`");
    private static final Field<Row, Integer> PASSENGERS = Field.of(
            "passengers",
            FlightsTable.HEADS,
            (Row row) -> row.rebooking().passengers(),
            "How many of its passengers this row moves");
    private static final Field<Row, String> FLIGHTS = Field.of(
                    "flights",
                    TEXT,
                    (Row row) -> String.join(" ", row.rebooking().flights()),
                    "Their new flights, from the window's start on")
            .orDerived("none: they are given up")
            .inRequiredColumn();
    private static final Field<Row, String> CABINS = Field.of(
                    "cabins",
                    CabinNames.SEVERAL,
                    (Row row) -> CabinNames.textOf(row.rebooking().cabins()),
                    "Their cabins on those")
            .orDerived("E");
    private static final Field<Row, Integer> VERSION = Field.of(
                    "format", ValueType.FORMAT, (Row row) -> ValueType.NEWEST_FORMAT, "The version of this format")
            .orElse(ValueType.NEWEST_FORMAT);

    static final Table<Row> TABLE = new Table<>(
            FILE,
            "Results include this file if the scenario has itineraries. It lists the passengers who do not travel as booked. `--plans` reads it if it lies beside the plans file.",
            List.of(
                    PLAN,
                    ITINERARY,
                    PASSENGERS,
                    FLIGHTS,
                    CABINS,
                    forPeople(
                            "booked_flights",
                            row -> String.join(" ", row.move().bookedFlights()),
                            "The flights that they had ahead"),
                    forPeople("origin", row -> row.move().origin(), "Where they are, or are flying to"),
                    forPeople("destination", row -> row.move().destination(), "Where they are going"),
                    forPeople(
                            "reason",
                            row -> row.move().reason().label(),
                            "`cancellation`, `missed-connection`, `no-seat`, `delay` or `cabin`"),
                    forPeople(
                            "given_up",
                            row -> String.valueOf(row.rebooking().isGivenUp()),
                            "Whether the plan has no way to their destination"),
                    forPeople(
                            "arrival",
                            row -> Optional.ofNullable(row.move().arrival())
                                    .map(time -> Times.format(time, row.zone()))
                                    .orElse(""),
                            "When they now arrive"),
                    forPeople(
                            "delay",
                            row -> row.rebooking().isGivenUp()
                                    ? ""
                                    : String.valueOf(row.move().delay()),
                            "Their delay at the destination"),
                    forPeople(
                            "overnight",
                            row -> Objects.requireNonNullElse(row.move().overnightAt(), ""),
                            "The airport where they are left overnight, if any"),
                    forPeople(
                            "cost",
                            row -> Objects.requireNonNull(
                                            Decimals.rounded(row.move().cost(), MONEY_DECIMALS))
                                    .toPlainString(),
                            "What they cost together"),
                    VERSION),
            List.of(),
            InputLimit.PLAN_ROWS);

    private RebookingsTable() {}

    /** One move of one plan. */
    record Row(String plan, PassengerMove move, ZoneId zone) {
        Rebooking rebooking() {
            return move.rebooking();
        }
    }

    /** The table for plans of a day with itineraries. It has every column, even if nobody is moved. */
    public static CsvWriter of(Schedule schedule, List<NamedPlan> plans) {
        CsvWriter table =
                new CsvWriter(TABLE.columns().stream().map(Field::name).toList());
        for (NamedPlan plan : plans) {
            for (PassengerMove move : PassengerMove.allOf(schedule, plan.plan())) {
                Row row = new Row(plan.name(), move, schedule.scenario().timeZone());
                table.row(TABLE.columns().stream()
                        .map(column -> column.plainValue(row))
                        .toList());
            }
        }
        return table;
    }

    /**
     * Plans with the rebookings that a file gives them. Those that are not possible draw a warning.
     *
     * @throws InputException with all that is wrong
     */
    public static PlansReader.Loaded addTo(
            PlansReader.Loaded loaded, Path path, Schedule schedule, Conventions conventions) {
        Problems problems = new Problems();
        Stream<String> added = loaded.plans().stream()
                .flatMap(plan -> plan.plan().ferries().stream())
                .map(leg -> leg.flight().name());
        KnownNames flights = new KnownNames(
                "flight",
                Stream.concat(
                        added, schedule.rules().passengers().legs().stream().map(PassengerRules.BoardableLeg::name)),
                false,
                problems);
        Map<String, List<Rebooking>> byPlan = new HashMap<>();
        InputFile.at(path, path.toString(), InputLimit.FILE_BYTES, problems)
                .ifPresent(file -> TABLE.forEach(file, conventions, problems, row -> {
                    if (row.isComplete()) {
                        List<String> names = flights.listedIn(row.find(FLIGHTS).orElse(""), row.place());
                        CabinNames.listOf(row, CABINS, names.size(), problems)
                                .ifPresent(cabins -> byPlan.computeIfAbsent(row.get(PLAN), plan -> new ArrayList<>())
                                        .add(new Rebooking(row.get(ITINERARY), row.get(PASSENGERS), names, cabins)));
                    }
                }));
        problems.throwIfAnyError();
        List<NamedPlan> plans = loaded.plans().stream()
                .map(plan -> new NamedPlan(
                        plan.name(),
                        plan.plan().withRebookings(byPlan.getOrDefault(plan.name(), List.of())),
                        plan.waived()))
                .toList();
        for (NamedPlan plan : plans) {
            new PassengerDay(schedule, plan.plan())
                    .impossibleRebookings()
                    .forEach(move -> problems.warn(
                            Place.of(path.toString()),
                            "Under plan %s, %s passengers of %s cannot all take %s."
                                    .formatted(
                                            plan.name(),
                                            move.passengers(),
                                            Problems.quote(move.itinerary()),
                                            Problems.quote(String.join(" ", move.flights()))),
                            "They are rebooked afresh.",
                            Cause.recurring("impossible")));
        }
        return new PlansReader.Loaded(
                plans,
                Stream.concat(loaded.warnings().stream(), problems.warnings().stream())
                        .toList(),
                loaded.checksum());
    }

    private static Field<Row, String> forPeople(String name, Field.Getter<Row, String> getter, String meaning) {
        return Field.of(name, TEXT, getter, meaning).orDerived("for people; not read");
    }
}
