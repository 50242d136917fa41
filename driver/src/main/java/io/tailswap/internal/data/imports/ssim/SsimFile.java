package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.SourceText;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the records of a file and checks their order: header, then carrier, legs and trailer. */
final class SsimFile {
    private static final String HEADER = "1AIRLINE STANDARD SCHEDULE DATA SET";
    private static final Pattern TIME_MODE = Pattern.compile("[UL]");

    /** The mark with which some older systems end a file. */
    private static final String END_OF_FILE = "\u001a";

    private final String name;
    private final Consumer<LegRecord> action;
    private int line;
    private Stage stage = Stage.START;
    private boolean isLocal;
    private @Nullable LegRecord previous;

    private enum Stage {
        START,
        AFTER_HEADER,
        WITHIN_CARRIER,
        AFTER_TRAILER
    }

    private SsimFile(String name, Consumer<LegRecord> action) {
        this.name = name;
        this.action = action;
    }

    /**
     * Passes on each leg record. Where records have no line ends, each counts as a line.
     *
     * @throws InputException at the first fault, which may come after some records have been passed on
     */
    static void forEachLeg(Path path, Consumer<LegRecord> action) {
        SsimFile file = new SsimFile(path.toString(), action);
        SourceText.read(path, file.name).replace(END_OF_FILE, "").lines().forEach(file::readLine);
        if (file.stage != Stage.AFTER_TRAILER) {
            throw new InputException(new Problem(
                    file.name,
                    file.line,
                    "The file ends without a trailer record, of type 5.",
                    "It is cut short: copy it again."));
        }
    }

    private void readLine(String text) {
        int length = text.stripTrailing().length();
        int start = 0;
        do {
            line++;
            read(new FixedWidthRecord(
                    new Place(name, line), text.substring(start, Math.min(length, start + FixedWidthRecord.WIDTH))));
            start += FixedWidthRecord.WIDTH;
        } while (start < length);
    }

    private void read(FixedWidthRecord record) {
        if (record.content().chars().allMatch(character -> character == '0' || character == ' ')) {
            // Zeros fill a block of five records.
            return;
        }
        if (stage == Stage.START && !record.content().toUpperCase(Locale.ROOT).startsWith(HEADER)) {
            throw record.fault(
                    "The file begins with %s, so it is no SSIM chapter 7 schedule."
                            .formatted(Problems.quote(record.content())),
                    "One begins with \"" + HEADER + "\".");
        }
        switch (record.content().charAt(0)) {
            case '1' -> advance(record, false, Stage.AFTER_HEADER);
            case '2' -> {
                advance(record, false, Stage.WITHIN_CARRIER);
                isLocal = record.text(2, 2, TIME_MODE, "a time mode: U or L").equals("L");
            }
            case '3' -> {
                advance(record, true, Stage.WITHIN_CARRIER);
                previous = new LegRecord(record, isLocal, previous);
                action.accept(previous);
            }
            case '4' -> advance(record, true, Stage.WITHIN_CARRIER);
            case '5' -> advance(record, true, Stage.AFTER_TRAILER);
            default -> throw record.malformed(1, 1, "a record type from 1 to 5");
        }
    }

    private void advance(FixedWidthRecord record, boolean needsCarrier, Stage next) {
        if (needsCarrier != (stage == Stage.WITHIN_CARRIER)) {
            throw record.fault(
                    needsCarrier
                            ? "No carrier record, of type 2, comes before this one."
                            : "The carrier before this record has no trailer, of type 5.",
                    "A part of the file is missing: copy it again.");
        }
        stage = next;
    }
}
