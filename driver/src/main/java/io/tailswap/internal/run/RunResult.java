package io.tailswap.internal.run;

import io.tailswap.internal.recovery.Frontier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a run found.
 *
 * @param plans the baselines, then each plan followed by its improvement
 * @param frontier null if the plans were given
 * @param interrupted whether the user stopped it while it was planning or searching
 */
public record RunResult(
        List<PlanResult> plans, @Nullable Frontier frontier, boolean interrupted, List<String> warnings) {
    public RunResult {
        plans = List.copyOf(plans);
        warnings = List.copyOf(warnings);
    }
}
