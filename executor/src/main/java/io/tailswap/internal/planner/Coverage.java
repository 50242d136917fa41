package io.tailswap.internal.planner;

import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Score;
import java.util.List;
import java.util.Optional;

/**
 * Which caps are accounted for by a set of goals. A goal's answer holds for every tighter cap that still admits it, and
 * the lack of an answer holds for every tighter cap: these are the searched sectors of Laumanns, Thiele and Zitzler (2006).
 */
record Coverage(List<Sector> sectors) {

    /** Caps, and the best that is possible within them, if anything is. */
    record Sector(Caps caps, Optional<Score> best) {}

    boolean includes(Caps caps) {
        for (Sector sector : sectors) {
            if (sector.caps().contain(caps)
                    && (sector.best().isEmpty() || caps.admit(sector.best().get()))) {
                return true;
            }
        }
        return false;
    }
}
