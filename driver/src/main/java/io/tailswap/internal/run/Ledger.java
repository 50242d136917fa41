package io.tailswap.internal.run;

import io.tailswap.internal.improvement.Improvement;
import io.tailswap.internal.plan.FeasibilityCheck;
import io.tailswap.internal.plan.NamedPlan;
import io.tailswap.internal.plan.Plan;
import io.tailswap.internal.plan.PlanFigures;
import io.tailswap.internal.plan.Rule;
import io.tailswap.internal.plan.Violation;
import io.tailswap.internal.recovery.Frontier;
import io.tailswap.internal.recovery.FrontierPlan;
import io.tailswap.internal.replication.Observations;
import io.tailswap.internal.scenario.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The plans of a run, which it names and relates to one another as the phases add to them. */
final class Ledger {
    private final Schedule schedule;
    private final @Nullable Frontier frontier;
    private final List<PlanResult> results = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private Ledger(Schedule schedule, @Nullable Frontier frontier) {
        this.schedule = schedule;
        this.frontier = frontier;
        Plan noAction = Plan.noAction(schedule);
        Set<Rule> broken = rulesOf(FeasibilityCheck.violations(schedule, noAction));
        results.add(resultOf(new NamedPlan(NamedPlan.NO_ACTION, noAction, broken), null, null, null));
    }

    static Ledger of(Schedule schedule, Frontier frontier) {
        Ledger ledger = new Ledger(schedule, frontier);
        ledger.warnings.addAll(frontier.warnings());
        for (FrontierPlan solved : frontier.plans()) {
            String name = String.valueOf(ledger.results.size());
            NamedPlan named = new NamedPlan(name, solved.plan(), rulesOf(solved.broken()));
            ledger.results.add(ledger.resultOf(named, NamedPlan.NO_ACTION, solved, null));
            solved.broken().forEach(violation -> ledger.warnings.add(GivenPlans.describe(name, violation)));
        }
        return ledger;
    }

    static Ledger of(Schedule schedule, GivenPlans given) {
        Ledger ledger = new Ledger(schedule, null);
        ledger.warnings.addAll(given.warnings());
        PlanNames names = new PlanNames(given.feasible());
        for (NamedPlan named : given.feasible()) {
            ledger.results.add(ledger.resultOf(named, names.parentOf(named.name()), null, null));
        }
        return ledger;
    }

    List<Plan> plans() {
        return results.stream().map(PlanResult::plan).toList();
    }

    /** Every plan but no-action, which comes first. */
    List<Plan> candidates() {
        return plans().subList(1, results.size());
    }

    /** Adds an improvement after each of the {@link #candidates()}. */
    void addImprovements(List<Improvement> improvements) {
        List<NamedPlan> parents =
                results.stream().skip(1).map(PlanResult::named).toList();
        PlanNames names = new PlanNames(parents);
        for (int i = 0; i < parents.size(); i++) {
            NamedPlan parent = parents.get(i);
            String wanted = PlanNames.improved(parent.name());
            String name = names.claim(wanted);
            if (!name.equals(wanted)) {
                warnings.add("a given plan is named %s, so the new improvement of %s goes by the name %s"
                        .formatted(wanted, parent.name(), name));
            }
            NamedPlan named = new NamedPlan(name, improvements.get(i).plan(), parent.waived());
            results.add(2 * (i + 1), resultOf(named, parent.name(), null, improvements.get(i)));
        }
    }

    /** Adds the simulated costs of each of the {@link #plans()}. */
    void addCosts(Observations observations) {
        Map<String, double[]> costs = new HashMap<>();
        for (int i = 0; i < results.size(); i++) {
            costs.put(results.get(i).name(), observations.objective(i));
        }
        for (int i = 0; i < results.size(); i++) {
            PlanResult result = results.get(i);
            results.set(i, result.with(Forecast.of(observations.objective(i), costs.get(result.parent()))));
        }
    }

    RunResult result() {
        return new RunResult(results, frontier, warnings);
    }

    private PlanResult resultOf(
            NamedPlan named,
            @Nullable String parent,
            @Nullable FrontierPlan solved,
            @Nullable Improvement improvement) {
        return new PlanResult(named, PlanFigures.of(schedule, named.plan()), parent, solved, improvement, null);
    }

    private static Set<Rule> rulesOf(List<Violation> violations) {
        return violations.stream().map(Violation::rule).collect(Collectors.toSet());
    }
}
