package io.tailswap.internal.files.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Detects the encoding of a file and decodes it.
 *
 * @param markLength the length of the byte-order mark, in bytes
 */
record Encoding(Charset charset, int markLength, boolean isGuess) {
    private static final int SAMPLE = 512;

    /**
     * The stream must support marks.
     *
     * @param checked how many characters to read. One byte near the end can show that the text is not UTF-8.
     */
    static Encoding of(InputStream bytes, @Nullable Charset codePage, long checked) throws IOException {
        bytes.mark(SAMPLE);
        Encoding unicode = unicodeOf(bytes.readNBytes(SAMPLE));
        bytes.reset();
        if (unicode.fits(bytes, checked)) {
            return unicode;
        }
        if (unicode.markLength > 0 || !unicode.charset.equals(StandardCharsets.UTF_8)) {
            throw notText();
        }
        return new Encoding(codePage == null ? Charset.forName("windows-1252") : codePage, 0, codePage == null);
    }

    Reader reader(InputStream bytes) throws IOException {
        bytes.skipNBytes(markLength);
        return new InputStreamReader(bytes, charset);
    }

    private boolean fits(InputStream bytes, long checked) throws IOException {
        bytes.skipNBytes(markLength);
        Reader strict = new InputStreamReader(bytes, charset.newDecoder());
        char[] buffer = new char[8192];
        try {
            long count = 0;
            for (int read = strict.read(buffer); read >= 0 && count < checked; read = strict.read(buffer)) {
                count += read;
                if (new String(buffer, 0, read).indexOf('\0') >= 0) {
                    throw new UnreadableFileException(
                            0,
                            "The file has NUL characters, so it is not text, is damaged, or mixes encodings.",
                            "If they only pad its fields, remove them. Otherwise save it again as UTF-8 text.");
                }
            }
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }

    /** UTF-16 without a byte-order mark is recognised by the zero byte in each Latin letter. */
    private static Encoding unicodeOf(byte[] start) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.startsWith("efbbbf")) {
            return new Encoding(StandardCharsets.UTF_8, 3, false);
        }
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return new Encoding(Charset.forName("UTF-32"), 0, false);
        }
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return new Encoding(StandardCharsets.UTF_16, 0, false);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > start.length / 4) {
            return new Encoding(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0, false);
        }
        return new Encoding(StandardCharsets.UTF_8, 0, false);
    }

    private static UnreadableFileException notText() {
        return new UnreadableFileException(
                0,
                "The file is not text, or mixes encodings.",
                "Save it as UTF-8 text (in a spreadsheet, \"CSV UTF-8\").");
    }
}
