package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;
import static io.tailswap.internal.files.field.ValueType.whole;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Defines and reads flights.csv: the schedule. */
final class FlightsTable {
    static final String[] FLIGHT_NAMES = {"flight_no", "flight_number", "flight_nr", "flight_id", "flt", "flt_no"};
    static final String[] TAIL_NAMES = {
        "tail", "tail_no", "tail_number", "registration", "reg", "ac_reg", "aircraft_registration"
    };

    static final ValueType<Integer> SEAT_COUNT = whole(0, 10_000);
    static final ValueType<Integer> TURN = ValueType.minutes(0, 1440);

    static final Field<Flight, String> NAME = Field.of("flight", TEXT, Flight::name, "A name that no other flight has")
            .alsoCalled(FLIGHT_NAMES);
    static final Field<Flight, String> ORIGIN = Field.of("origin", TEXT, Flight::origin, "The airport it leaves")
            .alsoCalled("from", "orig", "adep", "dep_airport", "departure_airport");
    static final Field<Flight, String> DESTINATION = Field.of(
                    "destination", TEXT, Flight::destination, "The airport it flies to")
            .alsoCalled("to", "dest", "ades", "arr_airport", "arrival_airport");
    static final Field<Flight, Instant> DEPARTURE = Field.of(
                    "departure", TIME, Flight::departure, "The scheduled time off the gate")
            .alsoCalled("std", "sobt", "scheduled_departure", "departure_time", "dep_time");
    static final Field<Flight, Instant> ARRIVAL = Field.of(
                    "arrival", TIME, Flight::arrival, "The scheduled time at the gate")
            .alsoCalled("sta", "sibt", "scheduled_arrival", "arrival_time", "arr_time");
    static final Field<Flight, String> AIRCRAFT = Field.of(
                    "aircraft", TEXT, Flight::aircraft, "The tail that is scheduled to fly it")
            .alsoCalled(TAIL_NAMES)
            .orDerived("none: it [needs one](rules.md#flights-without-an-aircraft)")
            .inRequiredColumn();
    static final Field<Flight, String> TYPE = Field.of(
                    "type",
                    TEXT,
                    (Flight f) -> f.terms().type(),
                    "The type of its aircraft, or the type that it needs if it has none")
            .alsoCalled("aircraft_type", "ac_type")
            .orDerived("as in aircraft.csv");
    static final Field<Flight, Integer> SEATS = Field.<Flight, Integer>of(
                    "seats", SEAT_COUNT, flight -> null, "The seats of its aircraft")
            .orDerived("as in aircraft.csv");
    static final Field<Flight, Boolean> LOCKED = Field.of(
                    "locked",
                    ValueType.TRUTH,
                    (Flight f) -> f.isLocked() ? true : null,
                    "Whether plans must [leave it alone](rules.md#locks-bans-and-availability)")
            .orElse(false);
    static final Field<Flight, Integer> MIN_TURN = Field.of(
                    "min_turn",
                    TURN,
                    (Flight f) -> f.terms().minTurn(),
                    "The [least time at the gate](rules.md#turn-times) before it")
            .orDerived("the aircraft's or the airport's");
    private static final Field<Flight, Integer> PASSENGERS = Field.of(
                    "passengers", whole(0, 10_000), Flight::passengers, "The passengers booked")
            .alsoCalled("pax", "booked")
            .orElse(100);
    static final Field<Flight, Instant> ACTUAL_DEPARTURE = Field.of(
                    "actual_departure",
                    TIME,
                    Flight::actualDeparture,
                    "When it left, if it was due to leave before the window. A time in the window is an estimate")
            .alsoCalled("atd", "aobt")
            .orDerived("as soon as it could");
    static final Field<Flight, Instant> ACTUAL_ARRIVAL = Field.of(
                    "actual_arrival", TIME, Flight::actualArrival, "When such a flight arrived, or is expected")
            .alsoCalled("ata", "aibt")
            .orDerived("a block time after it left");

    static final Table<Flight> TABLE = new Table<>(
            "flights.csv",
            "The schedule. Each aircraft's flights must connect and must not overlap.",
            List.of(
                    NAME,
                    ORIGIN,
                    DESTINATION,
                    DEPARTURE,
                    ARRIVAL,
                    AIRCRAFT,
                    PASSENGERS,
                    ACTUAL_DEPARTURE,
                    ACTUAL_ARRIVAL,
                    TYPE,
                    SEATS,
                    LOCKED,
                    MIN_TURN),
            List.of(NAME),
            InputLimit.FLIGHTS);

    private static final int LONGEST_BLOCK = 24 * 60;

    private FlightsTable() {}

    /** The flights of the valid rows, each with its place in the file. The other rows are rejected. */
    static Map<Flight, Place> read(List<Entry> rows, ZoneId zone, Problems problems) {
        Map<Flight, Place> flights = new LinkedHashMap<>();
        boolean countsPassengers = rows.stream().anyMatch(row -> row.has(PASSENGERS));
        for (Entry row : rows) {
            if (row.has(DEPARTURE) && row.has(ARRIVAL)) {
                checkBlock(row, row.get(DEPARTURE), row.get(ARRIVAL), zone, problems);
            }
            if (row.has(DEPARTURE) && row.has(ACTUAL_ARRIVAL)) {
                Instant left = row.find(ACTUAL_DEPARTURE).orElse(row.get(DEPARTURE));
                checkBlock(row, left, row.get(ACTUAL_ARRIVAL), zone, problems);
            }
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
                            "Give the number, or 0 for an empty flight.");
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
                    "Give its aircraft, or remove the lock.");
        }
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
                "Move window.start, or give a disruption of kind delay.");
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

    private static void checkBlock(Entry row, Instant left, Instant landed, ZoneId zone, Problems problems) {
        int minutes = new Period(left, landed).minutes();
        if (minutes > 0 && minutes <= LONGEST_BLOCK) {
            return;
        }
        row.reject();
        String relation = minutes > 0 ? "more than a day after" : minutes < 0 ? "before" : "just as";
        problems.error(
                row.place(),
                "%s arrives at %s, %s it departs at %s."
                        .formatted(
                                row.find(NAME).orElse("The flight"),
                                Times.format(landed, zone),
                                relation,
                                Times.format(left, zone)),
                minutes > 0 ? "Check the dates." : "Does it land the next day, or in another time zone?");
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
                        false));
    }
}
