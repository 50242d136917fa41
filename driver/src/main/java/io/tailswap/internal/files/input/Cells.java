package io.tailswap.internal.files.input;

import java.text.Normalizer;

/** Takes off a cell what its author cannot see. */
final class Cells {
    private Cells() {}

    static String clean(String cell) {
        return FormulaGuard.remove(plain(cell).strip());
    }

    /** No-break spaces are meant as spaces, and those of no width as nothing. An accent joins its letter. */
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
