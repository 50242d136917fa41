package io.tailswap.internal.data.fit;

import io.tailswap.internal.data.records.OnTimeFiles;
import io.tailswap.internal.data.scenarios.FlownTable;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads one file once. Its header shows whether it holds on-time records or a plain table. */
final class RecordFile {
    private static final int BAD_ROWS_NAMED = 5;

    private final String name;
    private final DateRange dates;
    private final Consumer<PastFlight> consumer;
    private final List<Problem> warnings = new ArrayList<>();
    private long flown;
    private long unflown;
    private long otherDates;
    private long bad;

    /** The name is the one to show to the user. */
    RecordFile(String name, DateRange dates, Consumer<PastFlight> consumer) {
        this.name = name;
        this.dates = dates;
        this.consumer = consumer;
    }

    /** Passes to the consumer each valid flight that flew within the dates. */
    FileRowCounts read(Location file, Conventions conventions) {
        List<Problem> errors = List.of();
        try {
            readEitherKind(file, conventions);
        } catch (InputException invalid) {
            errors = invalid.problems();
        }
        return new FileRowCounts(name, flown, unflown, otherDates, bad, named(warnings), named(errors));
    }

    private void readEitherKind(Location file, Conventions conventions) {
        Problems problems = new Problems();
        Optional<InputFile> input = InputFile.at(file.localCopy(), name, InputLimit.RECORD_BYTES, problems);
        problems.throwIfAnyError();
        if (holdsOnTimeRecords(input.orElseThrow())) {
            OnTimeFiles.forEachValid(
                    input.orElseThrow(), (record, place) -> take(PastFlight.of(record), place), this::skip);
        } else {
            List<Problem> tableWarnings = FlownTable.forEach(
                    input.orElseThrow(),
                    conventions,
                    row -> take(PastFlight.of(row, conventions.zone()), row.place()),
                    this::skip);
            tableWarnings.stream().limit(BAD_ROWS_NAMED).forEach(warnings::add);
        }
    }

    private static boolean holdsOnTimeRecords(InputFile input) {
        try (InputStream bytes = input.content()) {
            String top = new String(bytes.readNBytes(InputLimit.ROW_LENGTH.most()), StandardCharsets.UTF_8);
            List<String> header = List.of(top.lines().findFirst().orElse("").split(",", -1));
            return OnTimeFiles.resembles(header) && header.stream().noneMatch(FlownTable::isMarkedBy);
        } catch (IOException notText) {
            // Leave it to the table reader, which handles workbooks and reports any other failure.
            return false;
        }
    }

    private void take(PastFlight flight, Place place) {
        if (!dates.contains(flight.date())) {
            otherDates++;
        } else if (!flight.hasFlown()) {
            unflown++;
        } else {
            flight.fault()
                    .ifPresentOrElse(
                            fault -> skip(new Problem(name, place.line(), fault, "Check its dates and time zones.")),
                            () -> {
                                flown++;
                                consumer.accept(flight);
                            });
        }
    }

    private void skip(Problem fault) {
        if (++bad <= BAD_ROWS_NAMED) {
            warnings.add(fault);
        }
    }

    private List<Problem> named(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Problem(name, problem.line(), problem.fault(), problem.remedy()))
                .toList();
    }
}
