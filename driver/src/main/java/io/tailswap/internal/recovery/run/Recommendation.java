package io.tailswap.internal.recovery.run;

import java.util.List;

/**
 * The plan to fly.
 *
 * @param reasons sentences for a controller
 * @param shortList the few plans that differ in a way that matters, this one among them, in the run's order
 * @param zone the indifference zone, in money
 * @param replications of the plans that stayed in contention to the end
 * @param assured whether the choice has the confidence that was asked for
 */
public record Recommendation(
        PlanResult plan,
        List<String> reasons,
        List<PlanResult> shortList,
        double zone,
        int replications,
        boolean assured) {
    /** What to say when there is no recommendation. */
    public static final String NONE = "No plan is recommended: this run has only the baselines, and both break rules.";
}
