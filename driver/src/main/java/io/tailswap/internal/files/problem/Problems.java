package io.tailswap.internal.files.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects errors and warnings, so that reading can continue after the first error. */
public final class Problems {
    private static final int LONGEST_QUOTE = 60;

    private final ProblemList errors = new ProblemList();
    private final ProblemList warnings = new ProblemList();
    private int changes;
    private int unlistedWarnings;

    /** Records an error. Throws an {@link InputException} once there are more errors than can be listed. */
    public void error(Place place, String fault, String remedy) {
        error(place, fault, remedy, null);
    }

    /** The same for an error that other lines may share. */
    public void error(Place place, String fault, String remedy, @Nullable Cause cause) {
        Problem error = new Problem(place.file(), place.line(), fault, remedy);
        if (errors.fold(error, cause)) {
            return;
        }
        if (errors.size() == InputLimit.PROBLEMS.most()) {
            List<Problem> listed = errors.sorted();
            listed.add(new Problem(
                    place.file(), 0, "Reading stopped after " + errors.size() + " errors.", "Correct these first."));
            throw new InputException(listed);
        }
        errors.add(error, cause);
    }

    public void warn(Place place, String fault, String remedy) {
        warn(place, fault, remedy, null);
    }

    /** Records a warning that other lines may share. */
    public void warn(Place place, String fault, String remedy, @Nullable Cause cause) {
        Problem warning = new Problem(place.file(), place.line(), fault, remedy);
        if (warnings.fold(warning, cause)) {
            return;
        }
        if (warnings.size() - changes < InputLimit.PROBLEMS.most()) {
            warnings.add(warning, cause);
        } else {
            unlistedWarnings++;
        }
    }

    /** Warns of a change that the reader made on request. Each is listed, however many there are. */
    public void reportChange(Place place, String change) {
        changes++;
        warnings.add(new Problem(place.file(), place.line(), change, ""), null);
    }

    /** Whether no file has an error so far. */
    public boolean hasNoErrors() {
        return errors.size() == 0;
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
        if (!hasNoErrors()) {
            throw new InputException(errors.sorted());
        }
    }

    public List<Problem> warnings() {
        List<Problem> listed = warnings.sorted();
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
}
