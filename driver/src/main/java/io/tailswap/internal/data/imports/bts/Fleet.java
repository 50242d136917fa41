package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.HeadedRows;
import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Placeholders;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.input.RowReader;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.model.scenario.Aircraft;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model of each tail number. */
public final class Fleet {
    /** Used when there is no fleet table: all aircraft have the same type. */
    public static final Fleet UNIFORM = new Fleet(Map.of(), AircraftType.ofType(Aircraft.DEFAULT_TYPE));

    private static final List<String> TAIL =
            List.of("tailnum", "tailnumber", "tail", "registration", "nnumber", "aircraft");
    private static final List<String> MODEL = List.of("model");
    private static final List<String> TYPE = List.of("type", "aircrafttype", "fleet");
    private static final List<String> SEATS = List.of("seats", "noseats", "numberofseats", "capacity");

    private final Map<String, AircraftType> models;
    private final AircraftType unlisted;

    private Fleet(Map<String, AircraftType> models, AircraftType unlisted) {
        this.models = models;
        this.unlisted = unlisted;
    }

    /**
     * Reads a table of tail numbers. A line too short to give a model leaves its tail unlisted.
     *
     * @throws InputException with every problem found
     */
    public static Fleet read(Location file) {
        Problems problems = new Problems();
        Map<String, AircraftType> models = new HashMap<>();
        InputFile.at(file.localCopy(), file.toString(), InputLimit.FILE_BYTES, problems)
                .ifPresent(input -> {
                    try (HeadedRows rows = HeadedRows.of(input, null, Fleet::isColumn)) {
                        models.putAll(modelsIn(rows, input.name(), problems));
                    } catch (IOException failure) {
                        input.report(failure, problems);
                    }
                });
        problems.throwIfAnyError();
        return new Fleet(models, AircraftType.UNKNOWN);
    }

    /** The type within which a tail may trade flights. */
    public String typeOf(String tail) {
        return of(tail).type();
    }

    AircraftType of(@Nullable String tail) {
        return tail == null ? unlisted : models.getOrDefault(keyOf(tail), unlisted);
    }

    private static Map<String, AircraftType> modelsIn(HeadedRows rows, String file, Problems problems)
            throws IOException {
        RowReader.Row header = rows.header();
        int tail = HeadedRows.position(header.cells(), TAIL);
        // The model column is preferred, because in the FAA's register "type" means the type of owner.
        int model = HeadedRows.position(header.cells(), MODEL);
        int name = model >= 0 ? model : HeadedRows.position(header.cells(), TYPE);
        int seats = HeadedRows.position(header.cells(), SEATS);
        Map<String, AircraftType> models = new HashMap<>();
        if (tail < 0 || name < 0) {
            problems.error(
                    new Place(file, header.line()),
                    Problems.quote(String.join(",", header.cells())) + " is not the header of a fleet table.",
                    "It needs the columns tailnum, and model or type, and may have seats.");
            return models;
        }
        for (RowReader.Row row = rows.next(); row != null; row = rows.next()) {
            if (isGiven(row.cell(name))) {
                Place place = new Place(file, row.line());
                AircraftType typical =
                        model >= 0 ? AircraftType.registered(row.cell(name)) : AircraftType.ofType(row.cell(name));
                AircraftType seated = seated(typical, seats < 0 ? "" : row.cell(seats), place, problems);
                AircraftType earlier = models.putIfAbsent(keyOf(row.cell(tail)), seated);
                if (earlier != null && !earlier.equals(seated)) {
                    problems.error(
                            place,
                            Problems.quote(row.cell(tail)) + " is listed before, with another model or seats.",
                            "Keep one row.");
                }
            }
        }
        return models;
    }

    private static AircraftType seated(AircraftType model, String seats, Place place, Problems problems) {
        try {
            Notation notation = Notation.of(Conventions.in(ZoneOffset.UTC));
            return isGiven(seats)
                    ? model.withSeats(ValueType.whole(0, 1000).parser().parse(seats, notation))
                    : model;
        } catch (BadValueException bad) {
            problems.error(place, "seats " + Problems.quote(seats) + " " + bad.fault() + ".", bad.remedy());
            return model;
        }
    }

    /** Some carriers, and the FAA's own register, leave off the N. */
    private static String keyOf(String tail) {
        return Spelling.normalise(tail).replaceFirst("^n", "");
    }

    private static boolean isGiven(String cell) {
        return !cell.isEmpty() && !Placeholders.matches(cell);
    }

    private static boolean isColumn(String cell) {
        return Stream.of(TAIL, MODEL, TYPE, SEATS).anyMatch(names -> names.contains(Spelling.normalise(cell)));
    }
}
