package io.tailswap.internal.maths.search.spsa;

import io.tailswap.internal.maths.search.Settings;

/**
 * How a budget is spent.
 *
 * @param pairs the number of pairs of perturbed points in an iteration, a power of two
 * @param replications at each of those points
 * @param checks the replications of each iterate, run once for its constraints and once for the final selection
 */
record BudgetAllocation(int iterations, int pairs, int replications, int checks) {
    /** Limits the memory that a batch needs. */
    private static final int MOST_REPLICATIONS = 100_000;

    /** As many iterations as the settings ask for and the budget allows, which may be none. */
    static BudgetAllocation of(long budget, int variables, boolean constrained, Settings settings) {
        int least = settings.count(SpsaSettings.LEAST_REPLICATIONS);
        for (int iterations = settings.count(SpsaSettings.ITERATIONS); iterations > 0; iterations--) {
            long checked = iterations + 1L + (constrained ? iterations : 0);
            long checks = Math.max(1, (long) (settings.get(SpsaSettings.SELECTION_SHARE) * budget / (iterations + 1)));
            long perSide = (budget - checked * checks) / iterations / 2;
            if (perSide >= least) {
                // One pair per variable is enough to separate the slopes, so the rest of the budget goes to
                // replications.
                int pairs = (int) Long.highestOneBit(Math.min(perSide / least, 2L * variables - 1));
                return new BudgetAllocation(iterations, pairs, capped(perSide / pairs), capped(checks));
            }
        }
        return new BudgetAllocation(0, 0, 0, 0);
    }

    private static int capped(long replications) {
        return (int) Math.min(replications, MOST_REPLICATIONS);
    }
}
