package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.number;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Placeholders;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Defines and reads aircraft.csv: the fleet. */
final class AircraftTable {
    static final Field<Aircraft, String> NAME = Field.of("aircraft", TEXT, Aircraft::name, "The tail's name")
            .alsoCalled(FlightsTable.TAIL_NAMES)
            .alsoLike(HeaderForms.TAIL);
    static final Field<Aircraft, String> TYPE = Field.of(
                    "type", TEXT, Aircraft::type, "Flights move only between aircraft of one type")
            .alsoCalled("aircraft_type", "ac_type", "fleet")
            .alsoLike(HeaderForms.TYPE)
            .withRealWords(FlightsTable.UNKNOWN_TYPE)
            .orElse(Aircraft.DEFAULT_TYPE);
    static final Field<Aircraft, String> AIRPORT = Field.of(
                    "airport", TEXT, Aircraft::airport, "Where a spare with no flights stands")
            .orDerived("where its first flight leaves");
    static final Field<Aircraft, String> END_AIRPORT = Field.of(
                    "end_airport", TEXT, Aircraft::endAirport, "Where this very aircraft must be when the window ends")
            .orDerived("anywhere");
    private static final Field<Aircraft, Double> SINCE_CHECK = Field.of(
                    "minutes_since_check",
                    number(0, 1e7),
                    Aircraft::minutesSinceCheck,
                    "The flying time since its last check, which sets its risk of failure")
            .orAsIn(Aircraft.withDefaults(""));

    static final Field<Aircraft, Integer> SEATS = Field.of(
                    "seats",
                    FlightsTable.SEAT_COUNT,
                    (Aircraft a) -> a.limits().seats(),
                    "The passengers that it [can carry](rules.md#types-and-seats)")
            .alsoLike(HeaderForms.SEATS)
            .suspecting("seat")
            .orDerived("no limit");
    static final Field<Aircraft, Integer> MIN_TURN = Field.of(
                    "min_turn",
                    FlightsTable.TURN,
                    (Aircraft a) -> a.limits().minTurn(),
                    "Its [least time at the gate](rules.md#turn-times)")
            .alsoLike(HeaderForms.MIN_TURN)
            .suspecting(FlightsTable.TURN_WORDS)
            .orDerived("the airport's, or `recovery.min_turn`");
    private static final Field<Aircraft, Integer> MAX_BLOCK = Field.of(
                    "max_block",
                    ValueType.minutes(1, 1440),
                    (Aircraft a) -> a.limits().maxBlock(),
                    "The longest flight that it may be given")
            .suspecting("maxblock|range")
            .orDerived("[derived](rules.md#types-and-seats)");
    private static final Field<Aircraft, String> BANNED = Field.of(
                    "banned_airports",
                    TEXT,
                    (Aircraft a) -> a.limits().bannedAirports().isEmpty()
                            ? null
                            : String.join(" ", a.limits().bannedAirports()),
                    "The airports that it [may not fly to](rules.md#locks-bans-and-availability), separated by spaces")
            .suspecting("banned|forbidden|prohibited")
            .orDerived("none");
    private static final Field<Aircraft, Instant> AVAILABLE_FROM = Field.of(
                    "available_from",
                    ValueType.TIME,
                    (Aircraft a) -> a.limits().availableFrom(),
                    "Its earliest departure")
            .suspecting("avail.*(from|start)")
            .orDerived("no limit");
    private static final Field<Aircraft, Instant> AVAILABLE_UNTIL = Field.of(
                    "available_until",
                    ValueType.TIME,
                    (Aircraft a) -> a.limits().availableUntil(),
                    "Its latest arrival")
            .alsoLike("availableto")
            .suspecting("avail")
            .orDerived("no limit");

    static final Field<Aircraft, String> SERIES = Field.of(
                    "series",
                    TEXT,
                    (Aircraft a) -> a.details().model(),
                    "A finer division of its type, for end_positions.csv")
            .suspecting("^series$")
            .orDerived("none");

    static final Field<Aircraft, Integer> FIRST_SEATS =
            cabin("first", a -> a.details().firstSeats());
    static final Field<Aircraft, Integer> BUSINESS_SEATS =
            cabin("business", a -> a.details().businessSeats());

    static final Field<Aircraft, Double> HOURLY_COST = Field.of(
                    "hourly_cost",
                    number(0, 1e9),
                    (Aircraft a) -> a.details().hourlyCost(),
                    "What an hour of its block time [costs](passengers.md#what-a-plan-costs). It counts only with itineraries")
            .suspecting("hourlycost|costperhour")
            .orDerived("not counted");

    static final Field<Aircraft, Integer> MIN_TRANSIT = Field.of(
                    "min_transit",
                    FlightsTable.TURN,
                    (Aircraft a) -> a.details().minTransit(),
                    "Its least time at the gate before a flight that `continues` the one just flown")
            .suspecting("transit")
            .orDerived("its turn");

    static final Table<Aircraft> TABLE = new Table<>(
            "aircraft.csv",
            "The fleet, with any spares. If any aircraft has a type, here or in flights.csv, every aircraft must have one.",
            List.of(
                    NAME,
                    TYPE,
                    AIRPORT,
                    END_AIRPORT,
                    SINCE_CHECK,
                    SEATS,
                    MIN_TURN,
                    MAX_BLOCK,
                    BANNED,
                    AVAILABLE_FROM,
                    AVAILABLE_UNTIL,
                    FIRST_SEATS,
                    BUSINESS_SEATS,
                    SERIES,
                    HOURLY_COST,
                    MIN_TRANSIT),
            List.of(NAME),
            InputLimit.AIRCRAFT);

    private AircraftTable() {}

    /** The table, with each local time at the airport where the aircraft's day begins or ends. */
    static Table<Aircraft> withTimesOf(List<Entry> flights) {
        Map<String, String> starts = new HashMap<>();
        Map<String, String> ends = new HashMap<>();
        for (Entry flight : FlightsTable.inOrder(flights)) {
            if (flight.isComplete() && flight.has(FlightsTable.AIRCRAFT)) {
                String tail = Spelling.fold(flight.get(FlightsTable.AIRCRAFT));
                starts.putIfAbsent(tail, flight.get(FlightsTable.ORIGIN));
                ends.put(tail, flight.get(FlightsTable.DESTINATION));
            }
        }
        return TABLE.withTimes((row, time) -> {
            Optional<String> own = time.name().equals(AVAILABLE_FROM.name())
                    ? row.find(NAME).map(Spelling::fold).map(starts::get)
                    : row.find(END_AIRPORT)
                            .or(() -> row.find(NAME).map(Spelling::fold).map(ends::get));
            return own.or(() -> row.find(AIRPORT));
        });
    }

    /** Leaves out, with a warning, the rows that have a placeholder for a name. */
    static List<Entry> withoutPlaceholders(List<Entry> rows, Problems problems) {
        List<Entry> named = new ArrayList<>();
        for (Entry row : rows) {
            if (row.find(NAME).filter(Placeholders::matches).isPresent()) {
                problems.warn(
                        row.place(),
                        Problems.quote(row.get(NAME)) + " stands for no aircraft, so the row is ignored.",
                        "If it is a real one, give it another name.");
            } else {
                named.add(row);
            }
        }
        return named;
    }

    /** Whether a row limits where or when its aircraft may fly. */
    static boolean isRestricted(Entry row) {
        return row.has(BANNED) || row.has(AVAILABLE_FROM) || row.has(AVAILABLE_UNTIL);
    }

    static List<Aircraft> read(List<Entry> rows, List<Entry> flights, KnownNames airports, Problems problems) {
        Set<String> flying =
                KnownNames.in(flights, List.of(FlightsTable.AIRCRAFT)).collect(Collectors.toSet());
        boolean allKnown = !flights.isEmpty()
                && flights.stream().allMatch(row -> row.isComplete() || row.has(FlightsTable.AIRCRAFT))
                && problems.hasNoErrors(flights.get(0).place().file());
        for (Entry row : rows) {
            airports.check(row, AIRPORT);
            airports.check(row, END_AIRPORT);
            row.period(AVAILABLE_FROM, AVAILABLE_UNTIL, Period::new, problems);
            row.set(
                    BANNED,
                    row.has(BANNED)
                            ? bansOf(row).stream()
                                    .map(code -> airports.respell(code, row.place()))
                                    .collect(Collectors.joining(" "))
                            : null);
            bansOf(row).forEach(code -> airports.warnOfUnknown(code, row.place(), "The ban has no effect."));
            if (allKnown && row.has(NAME) && !row.has(AIRPORT) && !flying.contains(row.get(NAME))) {
                row.reject();
                problems.error(
                        row.place(),
                        row.get(NAME) + " has no flights and no airport.",
                        "If it is a spare, give the airport where it stands. "
                                + Spelling.suggest(row.get(NAME), flying, ""),
                        Cause.recurring("idle"));
            }
        }
        return rows.stream()
                .filter(Entry::isComplete)
                .map(AircraftTable::aircraftOf)
                .toList();
    }

    /** The codes in a list of airports. */
    static List<String> airportsIn(String text) {
        return Stream.of(text.split("[\\s,;|/+]+"))
                .filter(code -> !code.isEmpty())
                .toList();
    }

    private static List<String> bansOf(Entry row) {
        return airportsIn(row.find(BANNED).orElse(""));
    }

    private static Aircraft aircraftOf(Entry row) {
        return new Aircraft(
                row.get(NAME),
                row.get(TYPE),
                row.find(AIRPORT).orElse(null),
                row.find(END_AIRPORT).orElse(null),
                row.get(SINCE_CHECK),
                new Aircraft.Limits(
                        row.find(SEATS).orElse(null),
                        row.find(MIN_TURN).orElse(null),
                        row.find(MAX_BLOCK).orElse(null),
                        bansOf(row),
                        row.find(AVAILABLE_FROM).orElse(null),
                        row.find(AVAILABLE_UNTIL).orElse(null)),
                new Aircraft.Details(
                        row.find(SERIES).orElse(null),
                        row.get(FIRST_SEATS),
                        row.get(BUSINESS_SEATS),
                        row.find(HOURLY_COST).orElse(null),
                        row.find(MIN_TRANSIT).orElse(null)));
    }

    private static Field<Aircraft, Integer> cabin(String name, ToIntFunction<Aircraft> seats) {
        return Field.of(
                        name + "_seats",
                        FlightsTable.HEADS,
                        (Aircraft a) -> seats.applyAsInt(a) == 0 ? null : Integer.valueOf(seats.applyAsInt(a)),
                        "How many of its `seats` are in " + name + " class")
                .suspecting(name)
                .orElse(0);
    }
}
