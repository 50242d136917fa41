package io.tailswap.internal.files.input;

/** Adds a leading apostrophe to text that a spreadsheet would run as a formula, and removes it on reading. */
public final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private FormulaGuard() {}

    public static String add(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String remove(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    /**
     * Skips leading apostrophes, so that text which already starts with one is also guarded and reads back unchanged.
     */
    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
