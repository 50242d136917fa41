package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.Handovers;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Swap;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.planner.FrontierPlan;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that a run knows of one plan.
 *
 * @param violations every breach of a rule
 * @param handovers the flights after the window that change aircraft or have a problem
 * @param swaps its exchanges, grouped
 * @param parent the name of the plan that it came from; null for no-action
 * @param solved null unless this run's integer program found it
 * @param improvement null unless this run's search made it
 * @param rerouted whether this run's rerouting made it
 * @param forecast null if the run simulated nothing
 */
public record PlanResult(
        NamedPlan named,
        PlanFigures figures,
        List<Violation> violations,
        List<Handovers.Handover> handovers,
        List<Swap> swaps,
        @Nullable String parent,
        @Nullable FrontierPlan solved,
        @Nullable Improvement improvement,
        boolean rerouted,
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

    /** Whether it is its parent with the cancellations that make its times fit to issue. */
    public boolean isIssuableVariant() {
        return parent != null && name().equals(PlanNames.issuable(parent));
    }

    /** Whether the user gave it. */
    public boolean isGiven() {
        return !isBaseline() && solved == null && improvement == null && !rerouted && !isIssuableVariant();
    }

    /** The names of the rules that it breaks, separated by commas. */
    public String brokenRules() {
        return Violation.rulesOf(violations).stream().map(Rule::label).collect(Collectors.joining(", "));
    }

    /** The flights that are too seldom ready at their planned time for that time to be issued. */
    public List<Flight> unreadyFlights() {
        return forecast == null ? List.of() : forecast.unreadyFlights();
    }

    /** The forecast of a plan that is known to have been simulated. */
    public PlanForecast simulated() {
        return Objects.requireNonNull(forecast, "the run simulated nothing");
    }

    public PlanResult renamed(String name) {
        return renamed(name, rerouted);
    }

    PlanResult with(PlanForecast forecast) {
        return new PlanResult(
                named, figures, violations, handovers, swaps, parent, solved, improvement, rerouted, forecast);
    }

    /** The same plan as one that rerouting made, under a name. */
    PlanResult reroutedAs(String name) {
        return renamed(name, true);
    }

    private PlanResult renamed(String name, boolean isRerouted) {
        return new PlanResult(
                new NamedPlan(name, plan(), named.waived()),
                figures,
                violations,
                handovers,
                swaps,
                parent,
                solved,
                improvement,
                isRerouted,
                forecast);
    }
}
