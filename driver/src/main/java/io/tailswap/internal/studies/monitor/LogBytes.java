package io.tailswap.internal.studies.monitor;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * A log in the layout that Tailswap appends to, parted into what is whole and what a crash cut short. That is done on
 * bytes, since the cut may fall inside a character or a quoted cell.
 *
 * @param whole the header and the whole rows, or nothing if the header was never finished
 * @param torn the rest, which is usually empty
 */
record LogBytes(byte[] whole, String torn) {
    /** The byte-order mark of UTF-8, one character to a byte. */
    private static final String MARK = "\u00EF\u00BB\u00BF";

    /** Empty if the bytes are in another layout, as a spreadsheet may leave them, or are no log at all. */
    static Optional<LogBytes> of(byte[] stored) {
        String bytes = new String(stored, StandardCharsets.ISO_8859_1);
        String first = bytes.lines().findFirst().orElse("").replace(MARK, "").replace("\"", "");
        int lastLine = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
        if (!first.equals(LogTable.HEADER)) {
            // A power cut can leave zeros in place of what was being written.
            boolean unfinished = LogTable.HEADER.startsWith(bytes.replace("\0", ""));
            return unfinished ? Optional.of(cut(stored, 0)) : Optional.empty();
        }
        // An editor may drop the last line's end, which harms nothing.
        boolean intact =
                lastLine == 0 || LogTable.isWholeRow(bytes.substring(lastLine).replaceAll("\0.*", ""));
        int zeros = bytes.indexOf('\0', lastLine);
        return Optional.of(cut(stored, intact ? (zeros < 0 ? stored.length : zeros) : lastLine));
    }

    private static LogBytes cut(byte[] stored, int at) {
        return new LogBytes(
                Arrays.copyOf(stored, at), new String(stored, at, stored.length - at, StandardCharsets.UTF_8));
    }

    boolean isUtf8() {
        return Arrays.equals(whole, new String(whole, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    }

    /** What must come between the whole part and a new row. */
    String leadIn() {
        if (whole.length == 0) {
            return LogTable.HEADER + "\n";
        }
        return whole[whole.length - 1] == '\n' ? "" : "\n";
    }
}
