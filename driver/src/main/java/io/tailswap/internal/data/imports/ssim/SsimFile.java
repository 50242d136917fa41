package io.tailswap.internal.data.imports.ssim;

import io.tailswap.internal.data.imports.SourceText;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the records of a file and checks their order: header, then carrier, legs and trailer. */
final class SsimFile {
    private static final String HEADER = "1AIRLINE STANDARD SCHEDULE DATA SET";

    /** The mark with which some older systems end a file. */
    private static final String END_OF_FILE = "\u001a";

    /** A header or carrier record up to this long has had its free text edited, and is not two records. */
    private static final int LONGEST_TITLE = 300;

    private final String name;
    private final Listener listener;
    private int line;
    private Stage stage = Stage.START;
    private @Nullable CarrierRecord schedule;
    private @Nullable LegRecord previous;

    private enum Stage {
        START,
        AFTER_HEADER,
        WITHIN_CARRIER,
        AFTER_TRAILER
    }

    /** Receives the records of types 3 and 4, in the order of the file. */
    interface Listener {
        void leg(LegRecord leg);

        void segment(FixedWidthRecord segment);

        /** A leg that cannot be read, which does not matter because the carrier does not fly it. */
        void unreadable(FixedWidthRecord leg, LegEquipment.Kind kind);
    }

    private SsimFile(String name, Listener listener) {
        this.name = name;
        this.listener = listener;
    }

    /**
     * Reads a file. Where records have no line ends, each counts as a line.
     *
     * @throws InputException at the first fault, which may come after some records have been passed on
     */
    static void read(Path path, Listener listener) {
        SsimFile file = new SsimFile(path.toString(), listener);
        SourceText.read(path, file.name).replace(END_OF_FILE, "").lines().forEach(file::readLine);
        if (file.stage != Stage.AFTER_TRAILER) {
            throw new InputException(new Problem(
                    file.name,
                    file.line,
                    file.stage == Stage.START
                            ? "The file is empty."
                            : "The file ends without a trailer record, of type 5.",
                    "It is cut short: copy it again."));
        }
    }

    private void readLine(String text) {
        int length = text.stripTrailing().length();
        if (length > FixedWidthRecord.WIDTH && length < LONGEST_TITLE && "12".indexOf(text.charAt(0)) >= 0) {
            length = FixedWidthRecord.WIDTH;
        }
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
        if (stage == Stage.START && !record.text(1, HEADER.length()).equals(HEADER)) {
            throw record.fault(
                    "The file begins with %s, so it is no SSIM chapter 7 schedule."
                            .formatted(Problems.quote(record.content())),
                    "One begins with \"" + HEADER + "\".");
        }
        switch (record.content().charAt(0)) {
            case '1' -> advance(record, false, Stage.AFTER_HEADER);
            case '2' -> {
                advance(record, false, Stage.WITHIN_CARRIER);
                schedule = new CarrierRecord(record);
            }
            case '3' -> {
                advance(record, true, Stage.WITHIN_CARRIER);
                readLeg(record);
            }
            case '4' -> {
                advance(record, true, Stage.WITHIN_CARRIER);
                listener.segment(record);
            }
            case '5' -> advance(record, true, Stage.AFTER_TRAILER);
            default -> throw record.malformed(1, 1, "a record type from 1 to 5");
        }
    }

    private void readLeg(FixedWidthRecord record) {
        try {
            previous = new LegRecord(record, Objects.requireNonNull(schedule), previous);
            listener.leg(previous);
        } catch (InputException malformed) {
            LegEquipment.Kind kind = LegEquipment.Kind.of(record);
            if (kind == LegEquipment.Kind.FLOWN) {
                throw malformed;
            }
            listener.unreadable(record, kind);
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
