package io.tailswap.internal.io.file;

/** Takes off a cell what its author cannot see. */
final class Cells {
    private Cells() {}

    static String clean(String cell) {
        return FormulaGuard.remove(withPlainSpaces(cell).strip());
    }

    /** No-break spaces look like spaces and are meant as spaces. Those of no width are meant as nothing. */
    static String withPlainSpaces(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "");
    }
}
