package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.search.Settings;
import java.util.Optional;

/**
 * The replications of one iteration.
 *
 * @param design at each design point, Nᵖ
 * @param test at each of the two points in the acceptance tests, Nᶜ
 */
record ReplicationCounts(int design, int test) {
    /** Clamps the design's replications to the settings. The tests get twice as many, but at least their minimum. */
    static ReplicationCounts of(double design, Settings settings) {
        int kept = (int) Math.max(
                settings.get(StrongSettings.LEAST_DESIGN), Math.min(settings.get(StrongSettings.MOST_DESIGN), design));
        // Section 4.3.2 prints min here, which would turn the lower limit into an upper limit, so max is used.
        return new ReplicationCounts(kept, Math.max(2 * kept, settings.count(StrongSettings.LEAST_TEST)));
    }

    long cost(int designPoints) {
        return (long) designPoints * design + 2L * test;
    }

    /**
     * Reduces these counts towards {@code least} until they cost at most {@code allowance}. Empty if that is
     * impossible.
     */
    Optional<ReplicationCounts> within(long allowance, int designPoints, ReplicationCounts least) {
        if (cost(designPoints) <= allowance) {
            return Optional.of(this);
        }
        long spare = allowance - least.cost(designPoints);
        if (spare < 0) {
            return Optional.empty();
        }
        double share = (double) spare / (cost(designPoints) - least.cost(designPoints));
        return Optional.of(new ReplicationCounts(
                least.design + (int) (share * (design - least.design)),
                least.test + (int) (share * (test - least.test))));
    }
}
