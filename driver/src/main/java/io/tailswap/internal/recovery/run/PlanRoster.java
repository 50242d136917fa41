package io.tailswap.internal.recovery.run;

import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Handovers;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Swaps;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.planner.FrontierPlan;
import io.tailswap.internal.planner.annealing.Rebooker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plans of a run, which it names and relates to one another as the phases add to them. */
final class PlanRoster {
    private static final int BASELINES = Baseline.values().length;

    private final Schedule schedule;
    private final @Nullable Frontier frontier;
    private final List<PlanResult> results = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean interrupted;

    private PlanRoster(Schedule schedule, @Nullable Frontier frontier) {
        this.schedule = schedule;
        this.frontier = frontier;
        for (Baseline baseline : Baseline.values()) {
            String parent = baseline == Baseline.NO_ACTION ? null : NamedPlan.NO_ACTION;
            Plan plan = baseline.planFor(schedule);
            List<Violation> violations = new ArrayList<>(Baseline.violations(schedule, plan));
            if (frontier != null) {
                violations.addAll(frontier.weather().violations(schedule, plan));
            }
            results.add(resultOf(new NamedPlan(baseline.label(), plan), violations, parent, null, null));
        }
    }

    static PlanRoster of(Schedule schedule, Frontier frontier) {
        PlanRoster roster = new PlanRoster(schedule, frontier);
        roster.warnings.addAll(frontier.warnings());
        for (FrontierPlan solved : frontier.plans()) {
            String name = String.valueOf(roster.results.size() - BASELINES + 1);
            NamedPlan named = new NamedPlan(name, solved.plan());
            roster.results.add(roster.resultOf(named, NamedPlan.NO_ACTION, solved, null));
            solved.broken().forEach(violation -> roster.warnings.add(GivenPlans.describe(name, violation)));
            roster.warnOfHeldFlights(named);
            roster.warnings.addAll(GivenPlans.problemsAfterWindow(
                    name, roster.results.get(roster.results.size() - 1).handovers()));
        }
        return roster;
    }

    static PlanRoster of(Schedule schedule, GivenPlans given) {
        PlanRoster roster = new PlanRoster(schedule, null);
        roster.addGiven(given);
        return roster;
    }

    /** The baselines and one plan. */
    static PlanRoster of(Schedule schedule, Plan plan) {
        PlanRoster roster = new PlanRoster(schedule, null);
        roster.results.add(roster.resultOf(new NamedPlan("1", plan), NamedPlan.NO_ACTION, null, null));
        return roster;
    }

    /** Adds a user's plans. One whose name is in use already goes by that name with {@code -given}. */
    void addGiven(GivenPlans given) {
        warnings.addAll(given.warnings());
        List<NamedPlan> theirs = given.feasible();
        Map<String, String> renamed = renameClashes(theirs);
        PlanNames family = new PlanNames(theirs);
        for (NamedPlan plan : theirs) {
            String name = renamed.getOrDefault(plan.name(), plan.name());
            String parent = family.parentOf(plan.name());
            results.add(resultOf(
                    new NamedPlan(name, plan.plan(), plan.waived()), renamed.getOrDefault(parent, parent), null, null));
        }
    }

    List<Plan> plans() {
        return results.stream().map(PlanResult::plan).toList();
    }

    /** Every plan but the baselines, which come first. */
    List<PlanResult> candidates() {
        return List.copyOf(results.subList(BASELINES, results.size()));
    }

    /** Adds an improvement after each of the {@link #candidates()} that has one. */
    void addImprovements(Map<Plan, Improvement> improvements) {
        List<PlanResult> parents = candidates();
        PlanNames names = new PlanNames(parents.stream().map(PlanResult::named).toList());
        for (PlanResult parent : parents) {
            Improvement improvement = improvements.get(parent.plan());
            if (improvement != null) {
                NamedPlan named = new NamedPlan(improvedName(parent.name(), names), improvement.plan());
                results.add(results.indexOf(parent) + 1, resultOf(named, parent.name(), null, improvement));
            }
        }
        warnOfIdleSearches();
    }

    /** Adds, after a plan, the plan that cancels what it cannot retime. */
    void addIssuable(PlanResult parent, Plan plan) {
        String name = new PlanNames(results.stream().map(PlanResult::named).toList())
                .claim(PlanNames.issuable(parent.name()));
        results.add(results.indexOf(parent) + 1, resultOf(new NamedPlan(name, plan), parent.name(), null, null));
    }

    /** Adds rerouted plans. They are numbered in this order only until they have their costs. */
    void addRerouted(List<Plan> plans) {
        PlanNames names = new PlanNames(results.stream().map(PlanResult::named).toList());
        for (int i = 0; i < plans.size(); i++) {
            String name = names.claim(PlanNames.rerouted(i + 1));
            results.add(resultOf(new NamedPlan(name, plans.get(i)), NamedPlan.NO_ACTION, null, null)
                    .reroutedAs(name));
        }
    }

    void markInterrupted() {
        interrupted = true;
        warnings.add("the run was interrupted, so these are the plans and improvements that it had found by then");
    }

    /** Adds the simulated costs of each of the {@link #plans()}. */
    void addCosts(Observations observations) {
        Map<String, double[]> costs = new HashMap<>();
        for (int i = 0; i < results.size(); i++) {
            costs.put(results.get(i).name(), observations.objective(i));
        }
        for (int i = 0; i < results.size(); i++) {
            PlanResult result = results.get(i);
            results.set(
                    i,
                    result.with(PlanForecast.of(schedule, result.plan(), observations, i, costs.get(result.parent()))));
        }
        numberReroutedByMean();
    }

    private void numberReroutedByMean() {
        Iterator<PlanResult> byMean = results.stream()
                .filter(PlanResult::rerouted)
                .sorted(Comparator.comparingDouble(
                        plan -> plan.simulated().costs().mean()))
                .toList()
                .iterator();
        results.replaceAll(plan -> plan.rerouted() ? byMean.next().reroutedAs(plan.name()) : plan);
    }

    /** The result of a run that simulated nothing. */
    RunResult result() {
        return new RunResult(results, frontier, Optional.empty(), Appraisal.NONE, interrupted, warnings);
    }

    /** The result once the plans have their costs. */
    RunResult result(PlanSelection selection, SimulationOptions options) {
        Optional<Recommendation> recommendation = selection.among(results);
        Appraisal appraisal = recommendation
                .map(chosen -> Appraisal.of(schedule, chosen, options))
                .orElse(Appraisal.NONE);
        return new RunResult(results, frontier, recommendation, appraisal, interrupted, warnings);
    }

    /** The scenario's own warnings name the flights that are caught at their scheduled time. These are caught at the plan's. */
    private void warnOfHeldFlights(NamedPlan named) {
        RuleSet rules = schedule.rules();
        named.plan()
                .legs()
                .filter(leg -> leg.delay() > rules.leastDelay(leg.flight())
                        && rules.isCaughtTaxiing(leg.flight(), leg.delay()))
                .forEach(leg -> warnings.add(
                        "under plan %s, %s cannot reach the runway before %s closes: set recovery.count_taxiing to true to plan around it"
                                .formatted(
                                        named.name(),
                                        leg.flight().name(),
                                        leg.flight().origin())));
    }

    /** An unchanged plan would otherwise pass for one that cannot be bettered. */
    private void warnOfIdleSearches() {
        List<String> idle = results.stream()
                .filter(plan -> plan.improvement() != null
                        && plan.improvement().search().neverBegan())
                .map(PlanResult::name)
                .toList();
        if (!idle.isEmpty()) {
            warnings.add(
                    "the search could not take one step for these plans: %s. Raise --budget, or try --search pathwise"
                            .formatted(String.join(", ", idle)));
        }
    }

    private Map<String, String> renameClashes(List<NamedPlan> theirs) {
        PlanNames names = new PlanNames(Stream.concat(results.stream().map(PlanResult::named), theirs.stream())
                .toList());
        Map<String, String> renamed = new HashMap<>();
        for (NamedPlan plan : theirs) {
            if (results.stream().anyMatch(ours -> ours.name().equals(plan.name()))) {
                String name = names.claimForGiven(plan.name());
                renamed.put(plan.name(), name);
                warnings.add("this run has a plan %s of its own, so the given one goes by the name %s"
                        .formatted(plan.name(), name));
            }
        }
        return renamed;
    }

    private String improvedName(String parent, PlanNames names) {
        String wanted = PlanNames.improved(parent);
        String name = names.claim(wanted);
        if (!name.equals(wanted)) {
            warnings.add("a given plan is named %s, so the new improvement of %s goes by the name %s"
                    .formatted(wanted, parent, name));
        }
        return name;
    }

    private PlanResult resultOf(
            NamedPlan named,
            @Nullable String parent,
            @Nullable FrontierPlan solved,
            @Nullable Improvement improvement) {
        return resultOf(named, FeasibilityCheck.breaches(schedule, named.plan()), parent, solved, improvement);
    }

    /** The plan declares every rule that it breaks, as well as any that it declared before. */
    private PlanResult resultOf(
            NamedPlan named,
            List<Violation> violations,
            @Nullable String parent,
            @Nullable FrontierPlan solved,
            @Nullable Improvement improvement) {
        Set<Rule> waived = new TreeSet<>(named.waived());
        waived.addAll(Violation.rulesOf(violations));
        // The planner has rebooked the passengers of its own plans.
        Plan plan = solved == null && schedule.scenario().hasItineraries()
                ? Rebooker.applyTo(schedule, named.plan())
                : named.plan();
        return new PlanResult(
                new NamedPlan(named.name(), plan, waived),
                PlanFigures.of(schedule, plan),
                violations,
                Handovers.of(schedule, named.plan()),
                Swaps.of(schedule, named.plan()),
                parent,
                solved,
                improvement,
                false,
                null);
    }
}
