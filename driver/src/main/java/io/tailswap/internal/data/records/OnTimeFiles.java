package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Streams the records of a file in any form that a table may have, in constant memory. */
public final class OnTimeFiles {
    private OnTimeFiles() {}

    /**
     * Finds a file of records.
     *
     * @param name the name used in messages
     * @throws InputException if it is missing or too large
     */
    public static InputFile open(Location file, String name) {
        Problems problems = new Problems();
        Optional<InputFile> input = InputFile.at(file.localCopy(), name, InputLimit.RECORD_BYTES, problems);
        problems.throwIfAnyError();
        return input.orElseThrow();
    }

    /**
     * Passes on each row, in the order of the file, and returns the warnings about the file's form. Rows that are marked
     * as duplicates come last, and only if no other row has their flight.
     *
     * @param wanted is asked about each row's date. If it refuses, the row's other values are not read.
     * @throws InputException if the header is wrong, the order of day and month is unclear, or the file is damaged or
     *     ends in the middle of a row
     */
    public static List<Problem> forEach(
            InputFile input,
            Conventions conventions,
            Predicate<LocalDate> wanted,
            BiConsumer<OnTimeRecord, Place> valid,
            Consumer<BadRow> bad) {
        Problems problems = new Problems();
        try (HeadedRows rows = HeadedRows.of(input, conventions.codePage(), OnTimeColumn::isName)) {
            new RecordPass(input, conventions, rows, problems).run(wanted, valid, bad);
        } catch (IOException failure) {
            input.report(failure, problems);
        } catch (UncheckedIOException failure) {
            input.report(Objects.requireNonNull(failure.getCause()), problems);
        }
        problems.throwIfAnyError();
        return problems.warnings();
    }

    /** The header, if it is that of on-time records, allowing for a few missing columns. Empty if it cannot be read. */
    public static Optional<List<String>> header(InputFile input) {
        try (HeadedRows rows = HeadedRows.of(input, null, OnTimeColumn::isName)) {
            return Optional.of(rows.header().cells()).filter(cells -> new OnTimeLayout(cells).isRecognised());
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
