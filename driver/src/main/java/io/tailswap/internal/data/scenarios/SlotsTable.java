package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;
import static io.tailswap.internal.files.field.ValueType.whole;
import static io.tailswap.internal.files.field.ValueType.word;

import io.tailswap.internal.files.field.AirportClocks;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.TimeOfDay;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.RowTimes;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;

/** Defines and reads slots.csv: the limits on the airline's own movements. */
final class SlotsTable {
    private static final String ANY = "any";

    private static final Field<Slot, String> AIRPORT = Field.of("airport", TEXT, Slot::airport, "The airport's code");
    private static final Field<Slot, Instant> FROM = Field.of(
                    "from",
                    TIME,
                    (Slot slot) -> slot.period().from(),
                    "The start of the period. A time of day alone means every day, on the airport's clock")
            .alsoLike("(start|begin)(time)?");
    private static final Field<Slot, Instant> TO = Field.of(
                    "to",
                    TIME,
                    (Slot slot) -> slot.period().to(),
                    "The end, which is not part of it. A time of day that is not after `from` is on the next day")
            .alsoLike("(end|until)(time)?");
    private static final Field<Slot, Integer> LIMIT =
            Field.of("limit", whole(0, 1_000_000), Slot::limit, "The most movements; 0 is a curfew");
    private static final Field<Slot, String> MOVEMENT = Field.of(
                    "movement",
                    word(List.of("departure", "arrival", ANY)),
                    (Slot slot) -> slot.movement() == null ? ANY : TrafficTable.nameOf(slot.movement()),
                    "The movements that count")
            .orElse(ANY);

    private static final Field<Slot, Integer> EVERY = Field.<Slot, Integer>of(
                    "every",
                    ValueType.minutes(1, 1440),
                    slot -> null,
                    "Divides the period into parts of this length, counted from `from`. The limit holds for each")
            .suspecting("^per|interval")
            .orDerived("the whole period");

    static final Table<Slot> TABLE = new Table<>(
                    "slots.csv",
                    "Limits on our own movements at an airport. `EDI,23:00,06:00,0` is a curfew on every night.",
                    List.of(AIRPORT, FROM, TO, LIMIT, MOVEMENT, EVERY),
                    List.of())
            .withTimes(new RowTimes() {
                @Override
                public Optional<String> airportOf(Entry row, Field<?, ?> time) {
                    return row.find(AIRPORT);
                }

                @Override
                public boolean repeatsDaily() {
                    return true;
                }
            });

    /** How long after the last flight and the window a delayed flight may still meet a daily limit. */
    private static final Duration BEYOND = Duration.ofDays(2);

    private final Collection<Flight> flights;
    private final Period horizon;
    private final Conventions conventions;
    private final Problems problems;
    private final List<Slot> slots = new ArrayList<>();

    /** A reader that repeats daily limits over these flights and the window. */
    SlotsTable(Collection<Flight> flights, Period window, Conventions conventions, Problems problems) {
        this.flights = flights;
        this.conventions = conventions;
        this.problems = problems;
        horizon = new Period(
                flights.stream().map(Flight::departure).reduce(window.from(), BinaryOperator.minBy(Instant::compareTo)),
                flights.stream()
                        .map(Flight::arrival)
                        .reduce(window.to(), BinaryOperator.maxBy(Instant::compareTo))
                        .plus(BEYOND));
    }

    List<Slot> read(List<Entry> rows, KnownNames airports) {
        for (Entry row : rows) {
            airports.check(row, AIRPORT);
            row.period(FROM, TO, Period::new, problems)
                    .filter(period -> row.isComplete())
                    .ifPresent(period -> add(row, period));
            if (row.isComplete() && row.dailyTime(FROM).isPresent() && !flights.isEmpty()) {
                addDaily(row, row.dailyTime(FROM).get());
            }
        }
        return slots;
    }

    private void addDaily(Entry row, TimeOfDay from) {
        if (row.dailyTime(TO).isEmpty()) {
            problems.error(
                    row.place(), "to has a date, but from has none.", "Give both a date, or neither for every day.");
            return;
        }
        TimeOfDay to = row.dailyTime(TO).get();
        ZoneId zone = from.offset() == null ? clockOf(row) : from.offset();
        LocalDate last = LocalDate.ofInstant(horizon.to(), zone);
        for (LocalDate day = LocalDate.ofInstant(horizon.from(), zone).minusDays(1);
                !day.isAfter(last);
                day = day.plusDays(1)) {
            Period period = new Period(
                    from.reachedOn(day, zone, false),
                    to.reachedOn(day.plusDays(to.second() > from.second() ? 0 : 1), zone, true));
            if (period.minutes() > 0 && period.overlaps(horizon)) {
                add(row, period);
            }
        }
    }

    /** A packaged zone counts only if the airport's flights show that its code means the real airport. */
    private ZoneId clockOf(Entry row) {
        String code = row.get(AIRPORT);
        AirportClocks clocks = conventions.clocks();
        boolean stated = clocks.local() || clocks.isGiven(code);
        ZoneId zone = clocks.zoneOf(code)
                .filter(any -> stated
                        || flights.stream()
                                .anyMatch(flight -> (flight.origin().equals(code)
                                                || flight.destination().equals(code))
                                        && BlockTimeCheck.linksKnownAirports(flight)))
                .orElse(conventions.zone());
        if (!stated
                && !zone.getRules()
                        .getOffset(horizon.from())
                        .equals(conventions.zone().getRules().getOffset(horizon.from()))) {
            problems.warn(
                    row.place(),
                    "The daily times of %s are read on its own clock, %s, and not in %s."
                            .formatted(code, zone, conventions.zone()),
                    "To confirm or change that, give its time_zone in airports.csv.",
                    Cause.single("clock of " + code));
        }
        return zone;
    }

    private void add(Entry row, Period period) {
        if (!row.has(EVERY) || row.get(LIMIT) == 0) {
            addPart(row, period);
            return;
        }
        Duration step = Duration.ofMinutes(row.get(EVERY));
        long skipped =
                Math.max(0, Duration.between(period.from(), horizon.from()).dividedBy(step));
        for (Instant start = period.from().plus(step.multipliedBy(skipped));
                start.isBefore(period.to()) && start.isBefore(horizon.to());
                start = start.plus(step)) {
            addPart(row, new Period(start, Collections.min(List.of(start.plus(step), period.to()))));
        }
    }

    private void addPart(Entry row, Period period) {
        if (slots.size() == InputLimit.SLOTS.most()) {
            problems.error(
                    row.place(), InputLimit.SLOTS.fault(), "Leave out the flights of other days, or raise every.");
            problems.throwIfAnyError();
        }
        slots.add(new Slot(row.get(AIRPORT), period, row.get(LIMIT), TrafficTable.MOVEMENTS.get(row.get(MOVEMENT))));
    }
}
