package io.tailswap.internal.hangar;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * The working days of one heavy check.
 *
 * @param possible equally likely lengths
 */
public record CheckLength(int planned, List<Integer> possible) implements Serializable {
    /** In place of a check: the aircraft leaves the fleet when that is due. */
    public static final CheckLength RETIREMENT = fixed(-1);

    public static CheckLength fixed(int days) {
        return new CheckLength(days, List.of(days));
    }

    /** Past lengths that do not span the planned one are of other work, so they give only the spread around their median. */
    public static CheckLength of(int planned, List<Integer> history) {
        if (planned < 0 || history.isEmpty()) {
            return fixed(planned);
        }
        List<Integer> sorted = history.stream().sorted().toList();
        int shift = planned < sorted.get(0) || planned > sorted.get(sorted.size() - 1)
                ? planned - sorted.get(sorted.size() / 2)
                : 0;
        return new CheckLength(
                planned, sorted.stream().map(days -> Math.max(1, days + shift)).toList());
    }

    public boolean isRetirement() {
        return planned < 0;
    }

    int shortest() {
        return Collections.min(possible);
    }

    int longest() {
        return Collections.max(possible);
    }
}
