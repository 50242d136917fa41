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
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.PassengerMove;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.OtherService;
import io.tailswap.internal.model.scenario.PlanInForce;
import io.tailswap.internal.model.scenario.Rebooking;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Defines, writes and reads rebookings.csv: the passengers whom plans move. */
public final class RebookingsTable {

    public static final String FILE = "rebookings.csv";

    private static final int MONEY_DECIMALS = 2;
    private static final int MOST_ROUNDS = 10_000;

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

    private static final Field<Row, Integer> ROUND = Field.of(
                    "round",
                    ValueType.whole(1, MOST_ROUNDS),
                    Row::round,
                    "Under a [plan in force](live.md#replanning), its rebookings are listed too, and each later plan's have a higher number")
            .orElse(1);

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
                    VERSION,
                    ROUND),
            List.of(),
            InputLimit.PLAN_ROWS);

    private RebookingsTable() {}

    /**
     * One move of one plan.
     *
     * @param details null for a move of a plan in force
     */
    record Row(
            String plan,
            Rebooking rebooking,
            int round,
            @Nullable PassengerMove details,
            ZoneId zone) {
        PassengerMove move() {
            return Objects.requireNonNull(details);
        }
    }

    /** The table for plans of a day with itineraries. It has every column, even if nobody is moved. */
    public static CsvWriter of(Schedule schedule, List<NamedPlan> plans) {
        CsvWriter table =
                new CsvWriter(TABLE.columns().stream().map(Field::name).toList());
        List<List<Rebooking>> rounds = roundsInForce(schedule);
        ZoneId zone = schedule.scenario().timeZone();
        for (NamedPlan plan : plans) {
            Stream<Row> inForce = IntStream.range(0, rounds.size())
                    .boxed()
                    .flatMap(round ->
                            rounds.get(round).stream().map(move -> new Row(plan.name(), move, round + 1, null, zone)));
            Stream<Row> own = PassengerMove.allOf(schedule, plan.plan()).stream()
                    .map(move -> new Row(plan.name(), move.rebooking(), rounds.size() + 1, move, zone));
            Stream.concat(inForce, own)
                    .forEachOrdered(row -> table.row(TABLE.columns().stream()
                            .map(column -> column.plainValue(row))
                            .toList()));
        }
        return table;
    }

    /**
     * Plans with the rebookings that a file gives them. Those that are not possible draw a warning.
     *
     * @throws InputException with all that is wrong
     */
    public static PlansReader.Loaded addTo(
            PlansReader.Loaded loaded, GivenFile file, Schedule schedule, Conventions conventions) {
        Problems problems = new Problems();
        KnownNames flights = namesIn(schedule, loaded.plans(), problems);
        int inForce = roundsInForce(schedule).size();
        Map<String, List<Rebooking>> byPlan = new HashMap<>();
        TABLE.forEach(
                file.open(),
                conventions,
                problems,
                row -> rebookingOf(row, flights, problems)
                        .filter(any -> row.get(ROUND) > inForce)
                        .ifPresent(move -> byPlan.computeIfAbsent(row.get(PLAN), plan -> new ArrayList<>())
                                .add(move)));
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
                            Place.of(file.name()),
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

    /** The rebookings that a file gives one plan, round by round. Passengers who are given up are left out. */
    static List<List<Rebooking>> roundsOf(
            InputFile file, NamedPlan plan, Schedule schedule, Conventions conventions, Problems problems) {
        KnownNames flights = namesIn(schedule, List.of(plan), problems);
        SortedMap<Integer, List<Rebooking>> rounds = new TreeMap<>();
        TABLE.forEach(
                file,
                conventions,
                problems,
                row -> rebookingOf(row, flights, problems)
                        .filter(move -> row.get(PLAN).equals(plan.name()) && !move.isGivenUp())
                        .ifPresent(move -> rounds.computeIfAbsent(row.get(ROUND), round -> new ArrayList<>())
                                .add(move)));
        return List.copyOf(rounds.values());
    }

    private static List<List<Rebooking>> roundsInForce(Schedule schedule) {
        PlanInForce inForce = schedule.scenario().inForce();
        return inForce == null ? List.of() : inForce.rebookings();
    }

    private static KnownNames namesIn(Schedule schedule, List<NamedPlan> plans, Problems problems) {
        Stream<String> added = plans.stream()
                .flatMap(plan -> plan.plan().ferries().stream())
                .map(leg -> leg.flight().name());
        return new KnownNames(
                "flight",
                Stream.of(
                                added,
                                schedule.scenario().flights().stream().map(Flight::name),
                                schedule.scenario().bookings().services().stream()
                                        .map(OtherService::name))
                        .flatMap(Function.identity()),
                false,
                problems);
    }

    private static Optional<Rebooking> rebookingOf(Entry row, KnownNames flights, Problems problems) {
        if (!row.isComplete()) {
            return Optional.empty();
        }
        List<String> names = flights.listedIn(row.find(FLIGHTS).orElse(""), row.place());
        return CabinNames.listOf(row, CABINS, names.size(), problems)
                .map(cabins -> new Rebooking(row.get(ITINERARY), row.get(PASSENGERS), names, cabins));
    }

    private static Field<Row, String> forPeople(String name, Field.Getter<Row, String> getter, String meaning) {
        return Field.of(name, TEXT, (Row row) -> row.details() == null ? null : getter.of(row), meaning)
                .orDerived("for people; not read");
    }
}
