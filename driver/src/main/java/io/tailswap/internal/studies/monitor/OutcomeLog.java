package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.problem.WriteException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * The file of outcomes, to which any number of processes and threads may append.
 *
 * <p>A writer holds the operating system's lock on it, which a crash releases, and returns once its row is on disk.
 * Complete rows are never rewritten. The methods are also synchronised, because the lock belongs to the process, and
 * closing any other handle on the file would release it.
 */
final class OutcomeLog {
    record Contents(List<Outcome> outcomes, List<Problem> warnings) {}

    private OutcomeLog() {}

    /**
     * Reads a log in any supported table format.
     *
     * @throws InputException if it cannot be read, or has a faulty row other than an unfinished last one
     */
    static synchronized Contents read(Path log) {
        if (!Files.isRegularFile(log)) {
            return readAsTable(log);
        }
        try (FileChannel file = FileChannel.open(log)) {
            file.lock(0, Long.MAX_VALUE, true);
            Optional<LogBytes> bytes = bytesOf(file);
            return bytes.isPresent() ? parse(log, bytes.get(), "It is ignored.") : readAsTable(log);
        } catch (IOException failure) {
            throw refusal(log, "It cannot be read.", "Check that it is a file that you may read.");
        }
    }

    /**
     * Appends a row. First creates the log, or removes an unfinished last row, if necessary.
     *
     * @param next creates the outcome, given the number of earlier outcomes
     * @return the log with the new outcome last
     * @throws InputException if the file is not a valid log, in which case it is unchanged
     */
    static synchronized Contents append(Path log, IntFunction<Outcome> next) throws IOException {
        try (FileChannel file = openToWrite(log)) {
            file.lock();
            LogBytes bytes = bytesOf(file).filter(LogBytes::isUtf8).orElseThrow(() -> otherLayout(log));
            Contents before = parse(log, bytes, "It has been removed.");
            Outcome outcome = next.apply(before.outcomes().size());
            ByteBuffer row = StandardCharsets.UTF_8.encode(bytes.prefixForNewRow() + LogTable.line(outcome));
            try {
                file.truncate(bytes.whole().length).position(bytes.whole().length);
                while (row.hasRemaining()) {
                    file.write(row);
                }
                file.force(true);
            } catch (IOException failure) {
                throw new WriteException(log.toString(), failure);
            }
            return new Contents(
                    Stream.concat(before.outcomes().stream(), Stream.of(outcome))
                            .toList(),
                    before.warnings());
        }
    }

    private static FileChannel openToWrite(Path log) throws IOException {
        try {
            Path folder = log.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (Files.exists(log) && !Files.isRegularFile(log)) {
                throw refusal(log, "It is not a plain file.", "Give --log a file, such as outcomes.csv.");
            }
            return FileChannel.open(log, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (FileSystemException failure) {
            throw refusal(log, "It cannot be written.", "Check the path, and that you may write there.");
        }
    }

    private static Optional<LogBytes> bytesOf(FileChannel file) throws IOException {
        return file.size() > InputLimit.FILE_BYTES.most()
                ? Optional.empty()
                : LogBytes.of(Channels.newInputStream(file).readAllBytes());
    }

    private static Contents parse(Path log, LogBytes bytes, String tornLineNote) throws IOException {
        Problems problems = new Problems();
        if (!bytes.torn().isEmpty()) {
            problems.warn(
                    Place.of(log.toString()),
                    "The last line, " + Problems.quote(bytes.torn()) + ", is unfinished, as after a crash.",
                    tornLineNote + " Record that outcome again if it is missing.");
        }
        List<Outcome> outcomes =
                bytes.whole().length == 0 ? List.of() : LogTable.read(InputFile.holding(log, bytes.whole()), problems);
        problems.throwIfAnyError();
        return new Contents(outcomes, problems.warnings());
    }

    private static Contents readAsTable(Path log) {
        Problems problems = new Problems();
        List<Outcome> outcomes = InputFile.at(log, log.toString(), InputLimit.FILE_BYTES, problems)
                .map(file -> LogTable.read(file, problems))
                .orElse(List.of());
        problems.throwIfAnyError();
        return new Contents(outcomes, problems.warnings());
    }

    /** Reads the file first, so that one that is not a log, or has a newer format, gets that error instead. */
    private static InputException otherLayout(Path log) {
        readAsTable(log);
        return refusal(
                log,
                "The log was saved in another layout, which can be tested but not added to.",
                "Save it as UTF-8 CSV with commas, under the first line " + LogTable.HEADER + ".");
    }

    private static InputException refusal(Path log, String fault, String remedy) {
        return new InputException(new Problem(log.toString(), 0, fault, remedy));
    }
}
