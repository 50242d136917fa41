package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.problem.InputLimit;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.AbstractList;
import java.util.Objects;

/**
 * Reads a file line by line, as a list of cells. A cell becomes a string only when it is requested, because most lines
 * are skipped by their date, and a general CSV parser would build up to 110 strings for each. Records are ASCII, and
 * none spans lines.
 */
final class RecordLines extends AbstractList<String> {
    private final InputStream bytes;
    private final byte[] buffer = new byte[InputLimit.ROW_LENGTH.most()];
    private int filled;
    private int nextLine;
    private int line;

    /** Cell i lies strictly between {@code bounds[i]} and {@code bounds[i + 1]} in the buffer. */
    private final int[] bounds = new int[buffer.length + 2];

    private int cells;

    RecordLines(InputStream bytes) {
        this.bytes = bytes;
    }

    /** Counted from 1. */
    int line() {
        return line;
    }

    /** Whether the file ends with this line. */
    boolean isLast() {
        return nextLine == filled && filled < buffer.length;
    }

    /** Moves to the next line that is not blank. Returns false at the end of the file. */
    boolean advance() throws IOException, BadValueException {
        do {
            line++;
            int end = scan();
            if (end == filled) {
                refill();
                if (filled == 0) {
                    return false;
                }
                end = scan();
            }
            if (end == buffer.length) {
                throw new BadValueException(
                        InputLimit.ROW_LENGTH.fault(), "Check that it is a file of on-time records.");
            }
            nextLine = Math.min(end + 1, filled);
        } while (cells == 1 && get(0).isEmpty());
        return true;
    }

    @Override
    public String get(int index) {
        int from = bounds[Objects.checkIndex(index, cells)] + 1;
        String cell = new String(buffer, from, bounds[index + 1] - from, StandardCharsets.UTF_8).strip();
        return cell.indexOf('"') < 0 ? cell : cell.replace("\"", "");
    }

    @Override
    public int size() {
        return cells;
    }

    /** Finds the cells of the next line. Returns the end of the line, or of the buffered bytes if that comes first. */
    private int scan() {
        cells = 0;
        bounds[0] = nextLine - 1;
        boolean quoted = false;
        int at = nextLine;
        for (; at < filled && buffer[at] != '\n'; at++) {
            if (buffer[at] == '"') {
                quoted = !quoted;
            } else if (buffer[at] == ',' && !quoted) {
                bounds[++cells] = at;
            }
        }
        bounds[++cells] = at;
        return at;
    }

    private void refill() throws IOException {
        int kept = filled - nextLine;
        System.arraycopy(buffer, nextLine, buffer, 0, kept);
        nextLine = 0;
        filled = kept + bytes.readNBytes(buffer, kept, buffer.length - kept);
    }
}
