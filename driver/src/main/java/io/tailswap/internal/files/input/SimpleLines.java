package io.tailswap.internal.files.input;

import java.io.IOException;
import java.io.Reader;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits simple lines of CSV quickly. A line is simple if any quotes in it enclose whole cells that hold no quote or
 * line break. A cell becomes a string only when it is requested, since most cells of a large export are never used.
 *
 * <p>It stops at the first line that is not simple. As a {@link Reader}, it then gives that line and all that follow.
 */
final class SimpleLines extends Reader {
    /** A longer line is not simple. */
    private static final int BUFFER = 1 << 15;

    private final Reader text;
    private final char separator;
    private final char[] buffer = new char[BUFFER];

    /** Where each cell of the latest line ends, counted from the line's start. Two bytes each keep the copies small. */
    private final char[] ends = new char[BUFFER + 1];

    private int start;
    private int filled;
    private boolean exhausted;
    private int count;

    SimpleLines(Reader text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** The cleaned cells of the next line. Null if there is none, or it is not simple. */
    @Nullable
    List<String> next() throws IOException {
        List<String> cells = split();
        if (cells == null && !exhausted) {
            refill();
            cells = split();
        }
        return cells;
    }

    /** How many lines {@link #next} has given. */
    int count() {
        return count;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (start == filled) {
            return text.read(target, offset, length);
        }
        int copied = Math.min(length, filled - start);
        System.arraycopy(buffer, start, target, offset, copied);
        start += copied;
        return copied;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Null unless the buffer holds a whole simple line with its line end. */
    private @Nullable List<String> split() {
        int cells = 0;
        int at = start;
        // The last character is left, so that a carriage return is never parted from its line feed.
        int limit = exhausted ? filled : filled - 1;
        while (true) {
            at = endOfCell(at, limit);
            if (at >= limit) {
                return null;
            }
            ends[cells++] = (char) (at - start);
            if (buffer[at] != separator) {
                return isLineEnd(buffer[at]) ? take(at, cells) : null;
            }
            at++;
        }
    }

    /** The position after the cell's closing quote, or else of the next separator, quote or line end. */
    private int endOfCell(int from, int limit) {
        boolean quoted = from < limit && buffer[from] == '"';
        for (int at = quoted ? from + 1 : from; at < limit; at++) {
            char character = buffer[at];
            if (character > '"' && character != separator) {
                continue;
            }
            if (character == '"') {
                return quoted ? at + 1 : at;
            }
            if (isLineEnd(character)) {
                return quoted ? limit : at;
            }
            if (character == separator && !quoted) {
                return at;
            }
        }
        return limit;
    }

    private List<String> take(int end, int cells) {
        Line line = new Line(new String(buffer, start, end - start), Arrays.copyOf(ends, cells));
        boolean twoCharacters = buffer[end] == '\r' && end + 1 < filled && buffer[end + 1] == '\n';
        start = end + (twoCharacters ? 2 : 1);
        count++;
        return line;
    }

    private void refill() throws IOException {
        filled -= start;
        System.arraycopy(buffer, start, buffer, 0, filled);
        start = 0;
        while (filled < buffer.length && !exhausted) {
            int read = text.read(buffer, filled, buffer.length - filled);
            exhausted = read < 0;
            filled += Math.max(0, read);
        }
    }

    private static boolean isLineEnd(char character) {
        return character == '\n' || character == '\r';
    }

    private static final class Line extends AbstractList<String> {
        private final String text;
        private final char[] ends;

        Line(String text, char[] ends) {
            this.text = text;
            this.ends = ends;
        }

        @Override
        public String get(int index) {
            int to = ends[index];
            int from = index == 0 ? 0 : ends[index - 1] + 1;
            boolean quoted = from < to && text.charAt(from) == '"';
            return Cells.clean(quoted ? text.substring(from + 1, to - 1) : text.substring(from, to));
        }

        @Override
        public int size() {
            return ends.length;
        }
    }
}
