package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Streams the records of a plain, gzipped or zipped file, in constant memory. */
public final class OnTimeFiles {
    /** A header that lacks more required columns than this belongs to some other kind of file. */
    private static final int NEAR_MISS = 4;

    private OnTimeFiles() {}

    /**
     * Gives every record to the consumer, in the order of the file.
     *
     * @throws InputException at the first fault
     */
    public static void forEach(Location file, Consumer<OnTimeRecord> consumer) {
        forEach(file, date -> true, consumer);
    }

    /** The same for the wanted dates. For other rows, only the date and the number of cells are checked. */
    public static void forEach(Location file, Predicate<LocalDate> wanted, Consumer<OnTimeRecord> consumer) {
        Problems problems = new Problems();
        InputFile.at(file.localCopy(), file.toString(), InputLimit.RECORD_BYTES, problems)
                .ifPresent(input -> scan(input, problems, (layout, row, width) -> {
                    if (wanted.test(layout.date(row))) {
                        consumer.accept(layout.parse(row));
                    }
                }));
        problems.throwIfAnyError();
    }

    /**
     * Passes every valid record to one consumer, and the error of every other row to the other.
     *
     * @throws InputException if the header is wrong, or the file is damaged or ends in the middle of a row
     */
    public static void forEachValid(InputFile input, BiConsumer<OnTimeRecord, Place> valid, Consumer<Problem> faulty) {
        Problems problems = new Problems();
        scan(input, problems, (layout, row, width) -> {
            try {
                valid.accept(layout.parse(row), new Place(input.name(), row.line()));
            } catch (BadValueException bad) {
                if (row.size() < width && row.isLast()) {
                    throw bad;
                }
                faulty.accept(new Problem(input.name(), row.line(), bad.fault(), bad.remedy()));
            }
        });
        problems.throwIfAnyError();
    }

    /** Whether a header is that of on-time records, allowing for a few missing columns. */
    public static boolean resembles(List<String> header) {
        return OnTimeLayout.missingFrom(header).size() <= NEAR_MISS;
    }

    /** Handles one row. The width is the number of cells in the header. */
    @FunctionalInterface
    private interface RowAction {
        void take(OnTimeLayout layout, RecordLines row, int width) throws BadValueException;
    }

    private static void scan(InputFile input, Problems problems, RowAction action) {
        try (InputStream bytes = input.content()) {
            RecordLines lines = new RecordLines(bytes);
            try {
                read(lines, action);
            } catch (BadValueException bad) {
                problems.error(new Place(input.name(), lines.line()), bad.fault(), bad.remedy());
            }
        } catch (IOException failure) {
            input.report(failure, problems);
        }
    }

    private static void read(RecordLines lines, RowAction action) throws IOException, BadValueException {
        List<String> header = lines.advance() ? List.copyOf(lines) : List.of();
        OnTimeLayout layout = OnTimeLayout.of(header).orElseThrow(() -> notAHeader(header));
        while (lines.advance()) {
            // Concatenated files repeat their header.
            if (!lines.equals(header)) {
                action.take(layout, lines, header.size());
            }
        }
    }

    private static BadValueException notAHeader(List<String> header) {
        List<String> missing = OnTimeLayout.missingFrom(header);
        if (missing.size() <= NEAR_MISS) {
            return new BadValueException(
                    "The header lacks " + String.join(", ", missing) + ".", "Download the records with these fields.");
        }
        return new BadValueException(
                header.isEmpty()
                        ? "The file is empty."
                        : Problems.quote(String.join(",", header)) + " is not the header of US on-time records.",
                "Give a comma-separated file from TranStats, the Data Expo or Kaggle: plain, .gz or .zip.");
    }
}
