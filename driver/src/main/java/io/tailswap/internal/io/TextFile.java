package io.tailswap.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.Optional;

/**
 * The one place where bytes become text.
 *
 * @param checksum the SHA-256 of the bytes, in hexadecimal
 */
record TextFile(String name, String text, String checksum) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String SAVE_AS_UTF8 = "Save it as UTF-8 text (in a spreadsheet, \"CSV UTF-8\").";

    /** Reads UTF-8, or UTF-16 with a byte-order mark. Empty, with an error, if the file is anything else. */
    static Optional<TextFile> read(Path file, String name, Problems problems) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return decode(bytes, name, problems).map(text -> new TextFile(name, text, Checksum.of(bytes)));
        } catch (NoSuchFileException missing) {
            problems.error(Place.of(file.toString()), "There is no such file.", "Check the path.");
        } catch (IOException unreadable) {
            problems.error(
                    Place.of(file.toString()), "It cannot be read.", "Check that it is a file that you may read.");
        }
        return Optional.empty();
    }

    /** Writes UTF-8 atomically: a reader sees the old file or the new one, never a part. */
    static void write(Path file, String text) {
        Path draft = file.resolveSibling(
                "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            try {
                Files.writeString(draft, text);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("Cannot write " + file, failure);
        }
    }

    private static Optional<String> decode(byte[] bytes, String name, Problems problems) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean malformed = charsetOf(bytes)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String text = decoded.flip().toString();
        int firstBad = text.indexOf('\0') >= 0 ? text.indexOf('\0') : text.length();
        if (malformed || firstBad < text.length()) {
            int line = (int) text.substring(0, firstBad).concat(" ").lines().count();
            problems.error(new Place(name, line), "The file is not UTF-8 text.", SAVE_AS_UTF8);
            return Optional.empty();
        }
        String unmarked = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        // A no-break space, as pasted from a web page, looks like a space and is meant as one.
        return Optional.of(unmarked.replace('\u00A0', ' '));
    }

    private static Charset charsetOf(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(2, bytes.length));
        return start.equals("fffe") || start.equals("feff") ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }
}
