package io.tailswap.internal.files.field;

import java.util.Locale;
import java.util.Set;

/** The texts that exports write where they have no value. */
public final class Placeholders {
    private static final Set<String> WORDS = Set.of(
            "na",
            "n/a",
            "n.a",
            "#n/a",
            "<na>",
            "\\n",
            "null",
            "(null)",
            "<null>",
            "[null]",
            "none",
            "(none)",
            "nil",
            "(blank)",
            "(empty)",
            "unknown",
            "unknow",
            "undefined",
            "unassigned",
            "not assigned",
            "not available",
            "tba",
            "tbc",
            "tbd",
            "tbn",
            "0000-00-00",
            "0000-00-00 00:00",
            "0000-00-00 00:00:00");

    /** In capitals these are the airports of Nadi and Natal. */
    private static final Set<String> EXACT = Set.of("NaN", "nan", "NaT");

    private static final String MARKS = "-‐‑–—―−－?.:/_ ";

    private Placeholders() {}

    public static boolean matches(String text) {
        if (text.isEmpty() || (text.charAt(0) >= '1' && text.charAt(0) <= '9')) {
            return false;
        }
        return text.chars().allMatch(mark -> MARKS.indexOf(mark) >= 0)
                || WORDS.contains(Spelling.fold(text).toLowerCase(Locale.ROOT))
                || EXACT.contains(text);
    }
}
