package io.tailswap.internal.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects errors and warnings, so that reading goes on after the first. */
final class Problems {
    private static final int LONGEST_QUOTE = 60;

    private final List<Problem> errors = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    void error(Place place, String fault, String remedy) {
        errors.add(new Problem(place.file(), place.line(), fault, remedy));
    }

    void warn(Place place, String fault, String remedy) {
        warnings.add(new Problem(place.file(), place.line(), fault, remedy));
    }

    /** Whether a file has given no error so far. Checks that rest on a faulty file would only echo its faults. */
    boolean isSound(String file) {
        return errors.stream().noneMatch(error -> error.file().equals(file));
    }

    void throwIfAnyError() {
        if (!errors.isEmpty()) {
            throw new InputException(sorted(errors));
        }
    }

    List<Problem> warnings() {
        return sorted(warnings);
    }

    /** A user's text, made safe and short enough for one line of a terminal. */
    static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    private static List<Problem> sorted(List<Problem> problems) {
        return problems.stream()
                .distinct()
                .sorted(Comparator.comparing(Problem::file).thenComparingInt(Problem::line))
                .toList();
    }
}
