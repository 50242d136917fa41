package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.TEXT;
import static io.tailswap.internal.files.field.ValueType.TIME;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.Flight;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Past flights: the columns of flights.csv, and the times of take-off and landing. It is read, never written. */
public final class FlownTable {
    private static final Field<Flight, Instant> TAKE_OFF = Field.<Flight, Instant>of(
                    "take_off", TIME, flight -> null, "When it left the runway")
            .alsoCalled("actual_take_off", "atot", "wheels_off")
            .orDerived("not known");
    private static final Field<Flight, Instant> LANDING = Field.<Flight, Instant>of(
                    "landing", TIME, flight -> null, "When it touched down")
            .alsoCalled("actual_landing", "aldt", "wheels_on")
            .orDerived("not known");
    private static final Field<Flight, String> AIRCRAFT = FlightsTable.AIRCRAFT.orDerived("not known");

    /** A row takes at least one byte, so the limit on bytes also serves as the limit on rows. */
    private static final Table<Flight> TABLE = new Table<>(
            "records",
            "Scheduled and actual times.",
            List.of(
                    FlightsTable.NAME.orDerived("not needed"),
                    Field.<Flight, String>of("passengers", TEXT, flight -> null, "Not used")
                            .orDerived("not needed"),
                    FlightsTable.ORIGIN,
                    FlightsTable.DESTINATION,
                    FlightsTable.DEPARTURE,
                    FlightsTable.ARRIVAL_DATE,
                    FlightsTable.ARRIVAL,
                    AIRCRAFT,
                    FlightsTable.ACTUAL_DEPARTURE,
                    FlightsTable.ACTUAL_ARRIVAL,
                    TAKE_OFF,
                    LANDING),
            List.of(),
            InputLimit.RECORD_BYTES,
            FlightsTable.timesAtDestination(
                    Set.of(FlightsTable.ARRIVAL.name(), FlightsTable.ACTUAL_ARRIVAL.name(), LANDING.name())));

    private FlownTable() {}

    /** A valid row. Its flight has no name, and an empty aircraft if none was given. */
    public record Flown(
            Flight flight,
            @Nullable Instant takeOff,
            @Nullable Instant landing,
            Place place) {}

    /** Whether a header cell identifies the file as this kind of table. */
    public static boolean isMarkedBy(String cell) {
        Field<Flight, Instant> mark = FlightsTable.ACTUAL_DEPARTURE;
        return Stream.concat(Stream.of(mark.name()), mark.otherNames().stream())
                        .anyMatch(name -> Spelling.normalise(name).equals(Spelling.normalise(cell)))
                || mark.lookalikes().rankOf(Spelling.normalise(cell)).isPresent();
    }

    /**
     * Streams the valid rows, and the first error of each other row.
     *
     * @return the warnings
     * @throws InputException if the header is wrong, or the file is damaged or ends in the middle of a row
     */
    public static List<Problem> forEach(
            TableSource source, Conventions conventions, Consumer<Flown> valid, Consumer<Problem> bad) {
        Problems problems = new Problems();
        Deque<Entry> latest = new ArrayDeque<>();
        TABLE.forEach(source, conventions, problems, row -> {
            List<Problem> faults = problems.withdrawErrors(row.place());
            problems.throwIfAnyError();
            latest.clear();
            latest.add(row);
            if (row.isComplete()) {
                valid.accept(flownOf(row));
            } else {
                bad.accept(faults.get(0));
            }
        });
        Entry last = latest.peek();
        if (last != null && !last.isComplete() && last.isCutShort()) {
            problems.error(last.place(), "The file ends in the middle of a row.", "Is it cut short? Copy it again.");
        }
        problems.throwIfAnyError();
        return problems.warnings();
    }

    private static Flown flownOf(Entry row) {
        Flight flight = new Flight(
                "",
                row.get(FlightsTable.ORIGIN),
                row.get(FlightsTable.DESTINATION),
                row.get(FlightsTable.DEPARTURE),
                row.get(FlightsTable.ARRIVAL),
                row.find(AIRCRAFT).orElse(""),
                0,
                row.find(FlightsTable.ACTUAL_DEPARTURE).orElse(null),
                row.find(FlightsTable.ACTUAL_ARRIVAL).orElse(null));
        return new Flown(
                flight, row.find(TAKE_OFF).orElse(null), row.find(LANDING).orElse(null), row.place());
    }
}
