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
    /** Keeps a design's replications within the settings, and gives the tests twice as many or their least. */
    static ReplicationCounts of(double design, Settings settings) {
        int kept = (int) Math.max(
                settings.get(StrongSettings.LEAST_DESIGN), Math.min(settings.get(StrongSettings.MOST_DESIGN), design));
        // Section 4.3.2 prints a minimum here, which would make the least a most.
        return new ReplicationCounts(kept, Math.max(2 * kept, settings.count(StrongSettings.LEAST_TEST)));
    }

    long cost(int designPoints) {
        return (long) designPoints * design + 2L * test;
    }

    /** This effort, cut towards {@code least} until it costs at most {@code allowance}, if that can be done. */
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
