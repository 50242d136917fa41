package io.tailswap.internal.recovery.run;

import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Handovers;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A user's plans, held to the rules. None of them has a baseline's name, since every run adds those itself. */
public final class GivenPlans {
    private final List<NamedPlan> plans = new ArrayList<>();
    private final List<String> breaches = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Vets plans whose names differ. */
    public GivenPlans(Schedule schedule, List<NamedPlan> given) {
        for (NamedPlan plan : given) {
            Optional<Baseline> namesake = Baseline.named(plan.name());
            if (namesake.isEmpty()) {
                vet(schedule, plan);
                plans.add(plan);
            } else if (!plan.plan().fliesLike(namesake.get().planFor(schedule))) {
                String name = new PlanNames(given).claimForGiven(plan.name());
                warnings.add("the given " + plan.name() + " is not this scenario's, so it goes by the name " + name);
                vet(schedule, plan);
                plans.add(new NamedPlan(name, plan.plan(), plan.waived()));
            }
        }
    }

    /**
     * The plans, in the order given.
     *
     * @throws InfeasiblePlanException if any breaks an essential rule that it does not waive
     */
    public List<NamedPlan> feasible() {
        requireFeasible();
        return List.copyOf(plans);
    }

    void requireFeasible() {
        if (!breaches.isEmpty()) {
            throw new BrokenRulesException(breaches);
        }
    }

    /** The breaches for which a plan is not refused, and its problems after the window. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    static List<String> problemsAfterWindow(String plan, List<Handovers.Handover> handovers) {
        return handovers.stream()
                .flatMap(handover -> Stream.ofNullable(handover.problem()))
                .map(problem -> "under plan %s, %s".formatted(plan, problem))
                .toList();
    }

    static String describe(String plan, Violation violation) {
        if (violation.excuse() == Violation.Excuse.EARLY_REPAIR) {
            return "under plan %s, %s".formatted(plan, violation.message());
        }
        return "plan %s breaks the rule '%s': %s"
                .formatted(plan, violation.rule().label(), violation.message());
    }

    private void vet(Schedule schedule, NamedPlan plan) {
        for (Violation violation : FeasibilityCheck.violations(schedule, plan.plan())) {
            boolean fatal = violation.mustBeDeclared() && !plan.waived().contains(violation.rule());
            (fatal ? breaches : warnings).add(describe(plan.name(), violation));
        }
        warnings.addAll(problemsAfterWindow(plan.name(), Handovers.of(schedule, plan.plan())));
    }
}
