package io.tailswap.internal.data.fit;

import io.tailswap.internal.data.records.OnTimeFiles;
import io.tailswap.internal.data.records.SkippedRows;
import io.tailswap.internal.data.scenarios.FlownTable;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads one file once. Its header shows whether it holds on-time records or a plain table. */
final class RecordFile {

    private final String name;
    private final DateRange dates;
    private final Consumer<PastFlight> consumer;
    private final List<Problem> warnings = new ArrayList<>();
    private final SkippedRows skipped = new SkippedRows();
    private long flown;
    private long unflown;
    private long otherDates;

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
        warnings.addAll(skipped.warnings(name));
        return new FileRowCounts(name, flown, unflown, otherDates, skipped.count(), named(warnings), named(errors));
    }

    private void readEitherKind(Location file, Conventions conventions) {
        InputFile input = OnTimeFiles.open(file, name);
        // The reader of plain tables also reports why a file has no header at all.
        boolean holdsOnTimeRecords = OnTimeFiles.header(input)
                .filter(header -> header.stream().noneMatch(FlownTable::isMarkedBy))
                .isPresent();
        List<Problem> aboutForm = holdsOnTimeRecords
                ? OnTimeFiles.forEach(
                        input,
                        conventions,
                        date -> true,
                        (record, place) -> take(PastFlight.of(record), place),
                        row -> skipped.add(row.problem()))
                : FlownTable.forEach(
                        input,
                        conventions,
                        row -> take(PastFlight.of(row, conventions.zone()), row.place()),
                        skipped::add);
        aboutForm.stream().limit(SkippedRows.MOST_NAMED).forEach(warnings::add);
    }

    private void take(PastFlight flight, Place place) {
        if (!dates.contains(flight.date())) {
            otherDates++;
        } else if (!flight.hasFlown()) {
            unflown++;
        } else {
            flight.fault()
                    .ifPresentOrElse(
                            fault -> skipped.add(
                                    new Problem(name, place.line(), fault, "Check its dates and time zones.")),
                            () -> {
                                flown++;
                                consumer.accept(flight);
                            });
        }
    }

    private List<Problem> named(List<Problem> problems) {
        return problems.stream()
                .map(problem -> new Problem(name, problem.line(), problem.fault(), problem.remedy()))
                .toList();
    }
}
