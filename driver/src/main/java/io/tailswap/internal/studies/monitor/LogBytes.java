package io.tailswap.internal.studies.monitor;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/**
 * Splits the bytes of a log into its complete rows and an unfinished last row that a crash may have left. It works on
 * bytes, because the cut may be inside a character or a quoted cell.
 *
 * @param whole the header and the complete rows; empty if the header is unfinished
 * @param torn the rest, which is usually empty
 */
record LogBytes(byte[] whole, String torn) {
    /** The byte-order mark of UTF-8, one character to a byte. */
    private static final String MARK = "\u00EF\u00BB\u00BF";

    /** Empty if the bytes are not a log in Tailswap's own layout, for example after a spreadsheet has saved them. */
    static Optional<LogBytes> of(byte[] stored) {
        String bytes = new String(stored, StandardCharsets.ISO_8859_1);
        String first = bytes.lines().findFirst().orElse("").replace(MARK, "").replace("\"", "");
        int lastLine = Math.max(bytes.lastIndexOf('\n'), bytes.lastIndexOf('\r')) + 1;
        if (!first.equals(LogTable.HEADER)) {
            // A power cut can leave zeros in place of what was being written.
            boolean unfinished = LogTable.HEADER.startsWith(bytes.replace("\0", ""));
            return unfinished ? Optional.of(cut(stored, 0)) : Optional.empty();
        }
        // An editor may remove the final line break. The row is still complete.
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

    /** The text to write before a new row: the header, a missing line break, or nothing. */
    String prefixForNewRow() {
        if (whole.length == 0) {
            return LogTable.HEADER + "\n";
        }
        return whole[whole.length - 1] == '\n' ? "" : "\n";
    }
}
