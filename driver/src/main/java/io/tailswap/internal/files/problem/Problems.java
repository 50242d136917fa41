package io.tailswap.internal.files.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects errors and warnings, so that reading can continue after the first error. */
public final class Problems {
    private static final int LONGEST_QUOTE = 60;

    private final Set<Problem> errors = new LinkedHashSet<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private int unlistedWarnings;

    /** Records an error. Throws an {@link InputException} once there are more errors than can be listed. */
    public void error(Place place, String fault, String remedy) {
        if (errors.size() == InputLimit.PROBLEMS.most()) {
            List<Problem> listed = sorted(errors);
            listed.add(new Problem(
                    place.file(), 0, "Reading stopped after " + errors.size() + " errors.", "Correct these first."));
            throw new InputException(listed);
        }
        errors.add(new Problem(place.file(), place.line(), fault, remedy));
    }

    public void warn(Place place, String fault, String remedy) {
        if (warnings.size() < InputLimit.PROBLEMS.most()) {
            warnings.add(new Problem(place.file(), place.line(), fault, remedy));
        } else {
            unlistedWarnings++;
        }
    }

    /** Whether a file has no errors so far. Checks that depend on a faulty file would only repeat its errors. */
    public boolean hasNoErrors(String file) {
        return errors.stream().noneMatch(error -> error.file().equals(file));
    }

    /** Removes and returns the errors of one line, for a reader that can skip that line. */
    public List<Problem> withdrawErrors(Place place) {
        List<Problem> found = errors.stream()
                .filter(error -> new Place(error.file(), error.line()).equals(place))
                .toList();
        found.forEach(errors::remove);
        return found;
    }

    public void throwIfAnyError() {
        if (!errors.isEmpty()) {
            throw new InputException(sorted(errors));
        }
    }

    public List<Problem> warnings() {
        List<Problem> listed = sorted(warnings);
        if (unlistedWarnings > 0) {
            listed.add(new Problem("input", 0, unlistedWarnings + " more warnings are not listed.", ""));
        }
        return List.copyOf(listed);
    }

    /** A user's text, made safe and short enough for one line of a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    private static List<Problem> sorted(Set<Problem> problems) {
        List<Problem> sorted = new ArrayList<>(problems);
        sorted.sort(Comparator.comparing(Problem::file).thenComparingInt(Problem::line));
        return sorted;
    }
}
