package io.tailswap.internal.files.input;

/** Keeps a spreadsheet from running text as a formula, by a leading apostrophe that reading takes off again. */
public final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private FormulaGuard() {}

    public static String add(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    public static String remove(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    /** Looks past apostrophes, so that text which only seems guarded gets a guard too, and reads back unchanged. */
    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0;
    }
}
