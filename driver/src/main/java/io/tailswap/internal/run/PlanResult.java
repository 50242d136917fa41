package io.tailswap.internal.run;

import io.tailswap.internal.improvement.Improvement;
import io.tailswap.internal.plan.NamedPlan;
import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.plan.PlanFigures;
import io.tailswap.internal.recovery.FrontierPlan;
import org.jspecify.annotations.Nullable;

/**
 * All that a run knows of one plan.
 *
 * @param parent the name of the plan that it came from; null for no-action
 * @param solved null unless this run's integer program found it
 * @param improvement null unless this run's search made it
 * @param forecast null if the run simulated nothing
 */
public record PlanResult(
        NamedPlan named,
        PlanFigures figures,
        @Nullable String parent,
        @Nullable FrontierPlan solved,
        @Nullable Improvement improvement,
        @Nullable Forecast forecast) {

    public String name() {
        return named.name();
    }

    public Plan plan() {
        return named.plan();
    }

    PlanResult with(Forecast forecast) {
        return new PlanResult(named, figures, parent, solved, improvement, forecast);
    }
}
