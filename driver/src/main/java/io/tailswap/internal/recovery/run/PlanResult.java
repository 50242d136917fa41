package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.planner.FrontierPlan;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a run knows of one plan.
 *
 * @param violations every breach of a rule, essential or not
 * @param parent the name of the plan that it came from; null for no-action
 * @param solved null unless this run's integer program found it
 * @param improvement null unless this run's search made it
 * @param forecast null if the run simulated nothing
 */
public record PlanResult(
        NamedPlan named,
        PlanFigures figures,
        List<Violation> violations,
        @Nullable String parent,
        @Nullable FrontierPlan solved,
        @Nullable Improvement improvement,
        @Nullable PlanForecast forecast) {

    public String name() {
        return named.name();
    }

    public Plan plan() {
        return named.plan();
    }

    public boolean isBaseline() {
        return Baseline.named(name()).isPresent();
    }

    /** The breaches of essential rules, on which the simulation puts no price. */
    public List<Violation> breaches() {
        return violations.stream()
                .filter(violation -> violation.rule().essential())
                .toList();
    }

    /** Warns of the {@link #breaches()}, by which a plan can undercut one that keeps the rules. */
    public Optional<String> breachNotice() {
        return breaches().stream()
                .map(Violation::rule)
                .distinct()
                .sorted()
                .map(Rule::label)
                .reduce((earlier, later) -> earlier + ", " + later)
                .map(rules -> "Plan %s breaks rules that its figures do not price: %s.".formatted(name(), rules));
    }

    /** The forecast of a plan that is known to have been simulated. */
    public PlanForecast simulated() {
        return Objects.requireNonNull(forecast, "the run simulated nothing");
    }

    PlanResult with(PlanForecast forecast) {
        return new PlanResult(named, figures, violations, parent, solved, improvement, forecast);
    }
}
