package io.tailswap.internal.files.input;

import java.text.Normalizer;

/** Strips invisible characters from a cell. */
final class Cells {
    private Cells() {}

    static String clean(String cell) {
        return FormulaGuard.remove(plain(cell).strip());
    }

    /** Replaces no-break spaces with spaces, removes zero-width spaces, and composes accented letters (NFC). */
    static String plain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > Byte.MAX_VALUE) {
                return Normalizer.normalize(withPlainSpaces(text), Normalizer.Form.NFC);
            }
        }
        return text;
    }

    private static String withPlainSpaces(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "");
    }
}
