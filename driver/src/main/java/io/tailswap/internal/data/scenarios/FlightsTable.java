package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;
import static io.tailswap.internal.files.field.ValueType.whole;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.RowTimes;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Staffing;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Defines and reads flights.csv: the schedule. */
final class FlightsTable {
    static final String[] FLIGHT_NAMES = {"flight_no", "flight_number", "flight_nr", "flight_id", "flt", "flt_no"};
    static final String[] TAIL_NAMES = {
        "tail", "tail_no", "tail_number", "registration", "reg", "ac_reg", "aircraft_registration"
    };

    static final String[] CREW_NAMES = {"crew_id", "crew_code", "cockpit_crew", "pairing", "pairing_id"};
    static final ValueType<Integer> HEADS = whole(0, 10_000);
    private static final Pattern CABINS = Pattern.compile("(?:[A-Z]\\d{1,3}[ /]?){1,6}|(?:\\d{1,3}[A-Z][ /]?){1,6}");

    /** The type that an import gives to the tails that its table of models lacks. */
    static final String UNKNOWN_TYPE = "unknown";

    private static final String TYPE_WORDS =
            "^(?!.*(service|flight|leg|engine|delay|route|pax|fuel|market|schedule)).*(typ|equip|fleet|model)";
    static final String TURN_WORDS = "turn(around|round|time)|groundtime";
    static final ValueType<Integer> SEAT_COUNT = new ValueType<>(
            Integer.class, HEADS.description() + ", or cabins such as C12Y162", FlightsTable::seatsIn, HEADS.plain());
    static final ValueType<Integer> TURN = ValueType.minutes(0, 1440);

    static final Field<Flight, String> NAME = Field.of(
                    "flight", TEXT, Flight::name, "Its name or number, which [may repeat](#repeated-flight-numbers)")
            .alsoCalled(FLIGHT_NAMES)
            .alsoLike(HeaderForms.FLIGHT);
    static final Field<Flight, String> ORIGIN = Field.of("origin", TEXT, Flight::origin, "The airport it leaves")
            .alsoCalled("from", "orig", "adep", "dep_airport", "departure_airport")
            .alsoLike(HeaderForms.ORIGIN);
    static final Field<Flight, String> DESTINATION = Field.of(
                    "destination", TEXT, Flight::destination, "The airport it flies to")
            .alsoCalled("to", "dest", "ades", "arr_airport", "arrival_airport")
            .alsoLike(HeaderForms.DESTINATION);
    static final Field<Flight, Instant> DEPARTURE = Field.of(
                    "departure", TIME, Flight::departure, "The scheduled time off the gate")
            .alsoCalled("std", "sobt", "scheduled_departure", "departure_time", "dep_time")
            .alsoLike(HeaderForms.DEPARTURE);
    static final Field<Flight, Instant> ARRIVAL = Field.of(
                    "arrival", TIME, Flight::arrival, "The scheduled time at the gate")
            .alsoCalled("sta", "sibt", "scheduled_arrival", "arrival_time", "arr_time")
            .alsoLike(HeaderForms.ARRIVAL);
    static final Field<Flight, String> AIRCRAFT = Field.of(
                    "aircraft", TEXT, Flight::aircraft, "The tail that is scheduled to fly it")
            .alsoCalled(TAIL_NAMES)
            .alsoLike(HeaderForms.TAIL)
            .unlessHolding(HeaderForms.TYPE_NAMES)
            .orDerived("none: it [needs one](rules.md#flights-without-an-aircraft)");
    static final Field<Flight, String> TYPE = Field.of(
                    "type",
                    TEXT,
                    (Flight f) -> f.terms().type(),
                    "The type of its aircraft, or the type that it needs if it has none")
            .alsoCalled("aircraft_type", "ac_type", "typecode")
            .alsoLike(HeaderForms.TYPE)
            .suspecting(TYPE_WORDS)
            .unlessHolding(HeaderForms.SERVICE_TYPES)
            .withRealWords(UNKNOWN_TYPE)
            .orDerived("as in aircraft.csv");
    static final Field<Flight, Integer> SEATS = Field.<Flight, Integer>of(
                    "seats", SEAT_COUNT, flight -> null, "The seats of its aircraft")
            .alsoLike(HeaderForms.SEATS)
            .suspecting("seats")
            .orDerived("as in aircraft.csv");
    static final Field<Flight, Boolean> LOCKED = Field.of(
                    "locked",
                    ValueType.TRUTH,
                    (Flight f) -> f.isLocked() ? true : null,
                    "Whether plans must [leave it alone](rules.md#locks-bans-and-availability)")
            .alsoLike("(is)?(locked|pinned|frozen)|lock")
            .suspecting("^(locked|pinned)")
            .orElse(false);
    static final Field<Flight, Integer> MIN_TURN = Field.of(
                    "min_turn",
                    TURN,
                    (Flight f) -> f.terms().minTurn(),
                    "The [least time at the gate](rules.md#turn-times) before it")
            .alsoLike(HeaderForms.MIN_TURN)
            .suspecting(TURN_WORDS)
            .orDerived("the aircraft's or the airport's");
    static final Field<Flight, String> CONTINUES = Field.of(
                    "continues",
                    TEXT,
                    (Flight f) -> namesOrNull(f.terms().continues()),
                    "The earlier leg of the same flight, or several separated by spaces. After it, the aircraft's `min_transit` replaces its turn")
            .suspecting("^continues")
            .orDerived("none");

    static final Field<Flight, String> CREW = Field.of(
                    "crew",
                    TEXT,
                    (Flight f) -> f.staffing().hasCrew() ? f.staffing().crew() : null,
                    "The [crew](crews.md) that is scheduled to fly it")
            .alsoCalled(CREW_NAMES)
            .suspecting("crew|pairing")
            .orDerived("not known, and not checked");
    static final Field<Flight, String> DEADHEADS = Field.of(
                    "deadheads",
                    TEXT,
                    (Flight f) -> namesOrNull(f.staffing().riders()),
                    "The crews that ride on it as passengers, separated by spaces")
            .alsoCalled("deadhead")
            .suspecting("deadhead")
            .orDerived("none");
    static final Field<Flight, Integer> PASSENGERS = Field.of(
                    "passengers",
                    HEADS,
                    Flight::passengers,
                    "The passengers booked. With itineraries.csv, the default is the sum of its itineraries")
            .alsoCalled("pax", "booked")
            .orElse(100);
    static final Field<Flight, Instant> ACTUAL_DEPARTURE = Field.of(
                    "actual_departure",
                    TIME,
                    Flight::actualDeparture,
                    "When it left, if it was due to leave before the window. A time in the window is an estimate")
            .alsoCalled("atd", "aobt")
            .alsoLike(HeaderForms.ACTUAL_DEPARTURE)
            .orDerived("as soon as it could");
    static final Field<Flight, Instant> ACTUAL_ARRIVAL = Field.of(
                    "actual_arrival", TIME, Flight::actualArrival, "When such a flight arrived, or is expected")
            .alsoCalled("ata", "aibt")
            .alsoLike(HeaderForms.ACTUAL_ARRIVAL)
            .orDerived("a block time after it left");

    static final Field<Flight, LocalDate> ARRIVAL_DATE = unwritten(
                    "arrival_date", ValueType.DATE, "The date of an `arrival` that is a time of day")
            .alsoLike(HeaderForms.ARRIVAL_DATE)
            .suspecting("arr.*(date|day)|(date|day).*arr|day(change|offset|diff)|nextday")
            .orDerived("that of the departure, or the next");
    private static final Field<Flight, LocalDate> ESTIMATED_DATE = unwritten(
                    "estimated_departure_date",
                    ValueType.DATE,
                    "The date of an `estimated_departure` that is a time of day")
            .alsoLike("(estimated|est|expected|revised|new)(departure|dep)?date|etddate")
            .suspecting("(estim|expected|revised).*dep.*day")
            .orDerived("that of the departure, or the next");
    static final Field<Flight, Instant> ESTIMATED_DEPARTURE = unwritten(
                    "estimated_departure",
                    TIME,
                    "When it is now expected to leave. A later time than `departure` is a disruption of kind `delay`")
            .alsoCalled("etd", "eobt")
            .alsoLike(HeaderForms.ESTIMATED_DEPARTURE)
            .suspecting("^(?!.*(arr|eta|dest|airport)).*(estim|expected|revised|etd|ctot)");
    static final Field<Flight, Instant> ESTIMATED_ARRIVAL = unwritten(
                    "estimated_arrival",
                    TIME,
                    "When it is now expected to arrive. It counts if the flight has left, or has no other estimate")
            .alsoCalled("eta")
            .alsoLike(HeaderForms.ESTIMATED_ARRIVAL)
            .suspecting("(estim|expected|revised).*arr|arr.*(estim|expected|revised)");
    static final Field<Flight, String> DELAY = unwritten(
                    "delay", TEXT, "The expected delay in minutes. It counts if there is no `estimated_departure`")
            .alsoCalled("departure_delay")
            .alsoLike(HeaderForms.DELAY)
            .suspecting("^(?!.*(code|reason|cause|cost|arr)).*delay");
    static final Field<Flight, Boolean> CANCELLED = unwritten(
                    "cancelled",
                    FlightStatus.CANCELLATION_MARK,
                    "Whether it will not operate, as with a disruption of kind `cancellation`")
            .alsoCalled("canceled", "cnl")
            .alsoLike(HeaderForms.CANCELLED)
            .suspecting("cancel|cnl|cnx|cxl|annul|storn")
            .orElse(false);
    static final Field<Flight, String> STATUS = unwritten(
                    "status",
                    TEXT,
                    "A word such as `Cancelled`, `CNL` or `CX` cancels the flight. One that is not known draws a warning")
            .alsoCalled("flight_status")
            .alsoLike(HeaderForms.STATUS)
            .suspecting("status|remark");

    /** Each time is at the origin or at the destination. */
    static final RowTimes TIMES =
            timesAtDestination(Set.of(ARRIVAL.name(), ACTUAL_ARRIVAL.name(), ESTIMATED_ARRIVAL.name()));

    static final Table<Flight> TABLE = new Table<>(
            "flights.csv",
            "The schedule. Each aircraft's flights must connect, unless you ask for [repairs](#imperfect-schedules).",
            List.of(
                    NAME,
                    ORIGIN,
                    DESTINATION,
                    DEPARTURE,
                    ARRIVAL_DATE,
                    ARRIVAL,
                    AIRCRAFT,
                    PASSENGERS,
                    ACTUAL_DEPARTURE,
                    ACTUAL_ARRIVAL,
                    ESTIMATED_DATE,
                    ESTIMATED_DEPARTURE,
                    ESTIMATED_ARRIVAL,
                    DELAY,
                    CANCELLED,
                    STATUS,
                    TYPE,
                    SEATS,
                    LOCKED,
                    MIN_TURN,
                    CONTINUES,
                    CREW,
                    DEADHEADS),
            List.of(),
            InputLimit.FLIGHTS,
            TIMES);

    private FlightsTable() {}

    /** The times of a table of flights, of which those with these names are at the destination. */
    static RowTimes timesAtDestination(Set<String> names) {
        return new RowTimes() {
            @Override
            public Optional<String> airportOf(Entry row, Field<?, ?> time) {
                return row.find(names.contains(time.name()) ? DESTINATION : ORIGIN);
            }

            @Override
            public Optional<LocalDate> dateOf(Entry row, Field<?, ?> time) {
                if (time.name().equals(ESTIMATED_DEPARTURE.name())) {
                    return row.find(ESTIMATED_DATE);
                }
                return time.name().equals(ARRIVAL.name()) ? row.find(ARRIVAL_DATE) : Optional.empty();
            }
        };
    }

    /** The rows that have a departure, in its order. */
    static List<Entry> inOrder(List<Entry> rows) {
        return rows.stream()
                .filter(row -> row.has(DEPARTURE))
                .sorted(Comparator.comparing((Entry row) -> row.get(DEPARTURE))
                        .thenComparing(row -> row.find(NAME).orElse(""))
                        .thenComparing(row -> row.find(ORIGIN).orElse(""))
                        .thenComparing(row -> row.find(DESTINATION).orElse("")))
                .toList();
    }

    /** The flights of the valid rows, each with its place in the file. */
    static Map<Flight, Place> read(List<Entry> rows, Problems problems) {
        Map<Flight, Place> flights = new LinkedHashMap<>();
        boolean countsPassengers = rows.stream().anyMatch(row -> row.has(PASSENGERS));
        for (Entry row : rows) {
            if (row.get(LOCKED)) {
                lock(row, row.place(), problems);
            }
            if (row.isComplete()) {
                flights.put(flightOf(row), row.place());
                if (countsPassengers && !row.has(PASSENGERS)) {
                    problems.warn(
                            row.place(),
                            "%s has no passengers value, so %s is assumed."
                                    .formatted(row.get(NAME), row.get(PASSENGERS)),
                            "Give the number, or 0 for an empty flight.",
                            Cause.recurring("no passengers"));
                }
            }
        }
        return flights;
    }

    /** Locks a row's flight, which must have an aircraft to keep. */
    static void lock(Entry row, Place place, Problems problems) {
        row.set(LOCKED, true);
        if (row.isComplete() && !row.has(AIRCRAFT)) {
            row.reject();
            problems.error(
                    place,
                    row.get(NAME) + " is locked, but has no aircraft.",
                    "Give its aircraft, or remove the lock.",
                    Cause.recurring("lock"));
        }
    }

    /** A list as a cell, which is left empty for none. */
    static @Nullable String namesOrNull(List<String> names) {
        return names.isEmpty() ? null : String.join(" ", names);
    }

    /** The names of the crews on a row's flight, as they were typed. */
    static Stream<String> crewsOn(Entry row) {
        return Stream.concat(
                row.find(CREW).stream(),
                row.find(DEADHEADS).stream().flatMap(names -> Stream.of(names.split("[\\s,;|]+"))));
    }

    /** From the first departure to the last. */
    static Optional<Period> span(List<Entry> rows) {
        List<Instant> times =
                rows.stream().flatMap(row -> row.find(DEPARTURE).stream()).toList();
        return times.isEmpty()
                ? Optional.empty()
                : Optional.of(new Period(Collections.min(times), Collections.max(times)));
    }

    /** Drops, with a warning, the actual times of a flight that is not scheduled to leave before the window starts. */
    static Flight withinWindow(Flight flight, Place place, Period window, Problems problems) {
        if (flight.departure().isBefore(window.from())
                || (flight.actualDeparture() == null && flight.actualArrival() == null)) {
            return flight;
        }
        problems.warn(
                place,
                flight.name() + " is not due to leave before the window starts, so its actual times are ignored.",
                "Move window.start, or give the time as estimated_departure.",
                Cause.single("actual times"));
        return new Flight(
                        flight.name(),
                        flight.origin(),
                        flight.destination(),
                        flight.departure(),
                        flight.arrival(),
                        flight.aircraft(),
                        flight.passengers())
                .withTerms(flight.terms());
    }

    private static Integer seatsIn(String text, Notation notation) throws BadValueException {
        return CABINS.matcher(text).matches()
                ? Stream.of(text.split("\\D+"))
                        .filter(cabin -> !cabin.isEmpty())
                        .mapToInt(Integer::parseInt)
                        .sum()
                : HEADS.parser().parse(text, notation);
    }

    /** An optional column that becomes a part of something else, and so is never written. */
    private static <T> Field<Flight, T> unwritten(String name, ValueType<T> type, String meaning) {
        return Field.<Flight, T>of(name, type, flight -> null, meaning).orDerived("none");
    }

    private static Flight flightOf(Entry row) {
        return new Flight(
                row.get(NAME),
                row.get(ORIGIN),
                row.get(DESTINATION),
                row.get(DEPARTURE),
                row.get(ARRIVAL),
                row.find(AIRCRAFT).orElse(Flight.NO_AIRCRAFT),
                row.get(PASSENGERS),
                row.find(ACTUAL_DEPARTURE).orElse(null),
                row.find(ACTUAL_ARRIVAL).orElse(null),
                new Flight.Terms(
                        row.has(AIRCRAFT) ? null : row.get(TYPE),
                        row.get(LOCKED),
                        row.find(MIN_TURN).orElse(null),
                        false,
                        row.find(CONTINUES)
                                .map(names -> List.of(names.split(" +")))
                                .orElse(List.of()),
                        Staffing.NONE));
    }
}
