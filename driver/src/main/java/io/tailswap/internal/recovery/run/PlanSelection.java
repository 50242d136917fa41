package io.tailswap.internal.recovery.run;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.search.Setting;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.stats.KimNelsonSelection;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Ranking and selection among the simulated plans that {@link Eligibility} allows. The evaluation is its first stage, and
 * plans that are still in contention after it meet further days. Each exchange counts as {@code exchangePrice} more cost.
 */
record PlanSelection(
        Objective objective, SelectionConfidence assurance, double exchangePrice, FurtherDays furtherDays) {
    /** It gives up at this multiple of the evaluation's replications. */
    private static final int MOST_EFFORT = 20;

    /** Fewer days, or fewer observations of a tail, say too little about a variance for any confidence to hold. */
    private static final int LEAST_OBSERVATIONS = 10;

    /** The costs of plans on the days that follow the evaluation's. */
    @FunctionalInterface
    interface FurtherDays {
        Observations simulate(List<Plan> plans, int first, int count);
    }

    /** Of plans that cost the same on every day, the first with the fewest exchanges is taken. */
    Optional<Recommendation> among(List<PlanResult> plans) {
        List<PlanResult> field = Eligibility.among(plans).stream()
                .sorted(Comparator.comparingInt(PlanSelection::exchanges))
                .toList();
        if (field.isEmpty()) {
            return Optional.empty();
        }
        PlanResult leader = Collections.min(field, Comparator.comparingDouble(this::weighed));
        double zone = assurance.zoneAt(value(leader));
        int days = leader.simulated().days().length;
        KimNelsonSelection.Choice choice = days < LEAST_OBSERVATIONS * objective.daysPerObservation()
                ? new KimNelsonSelection.Choice(field.indexOf(leader), days, field.size() == 1)
                : select(field, zone, days);
        PlanResult chosen = field.get(choice.system());

        List<String> reasons = new ArrayList<>(List.of(lead(chosen)));
        if (!objective.isMean()) {
            reasons.add("Those days cost %s on average. Savings are means over all days, and so may be negative."
                    .formatted(amount(value(chosen))));
        }
        if (weighed(leader) < weighed(chosen)) {
            reasons.add("Plan %s leads on the %s days of the reported figures, but lost that lead on further days."
                    .formatted(leader.name(), days));
        }
        if (field.size() > 1) {
            reasons.add(certainty(choice, zone));
        }
        cheaperWithMoreExchanges(field, chosen, zone).ifPresent(reasons::add);
        runnerUp(field, chosen, zone).ifPresent(reasons::add);
        cheaperButExcluded(plans, field, chosen, zone).ifPresent(reasons::add);
        return Optional.of(new Recommendation(
                chosen,
                reasons,
                ShortList.of(plans, field, chosen, this::value, zone),
                zone,
                choice.observations(),
                choice.decided()));
    }

    private KimNelsonSelection.Choice select(List<PlanResult> field, double zone, int days) {
        List<Sample> firstStage =
                field.stream().map(plan -> terms(plan, plan.simulated().days())).toList();
        int most = (int) Math.min(Integer.MAX_VALUE, (long) MOST_EFFORT * days);
        return new KimNelsonSelection(zone, assurance.confidence(), most)
                .choose(firstStage, (systems, first, count) -> {
                    Observations costs = furtherDays.simulate(
                            systems.stream()
                                    .map(system -> field.get(system).plan())
                                    .toList(),
                            first,
                            count);
                    return IntStream.range(0, systems.size())
                            .mapToObj(i -> terms(field.get(systems.get(i)), costs.objective(i)))
                            .toList();
                });
    }

    /** A tail keeps the threshold that the evaluation gave it, so that all stages observe the same quantity. */
    private Sample terms(PlanResult plan, double[] costs) {
        return Sample.of(Arrays.stream(objective.terms(
                        costs, objective.threshold(plan.simulated().days())))
                .map(term -> term + exchangePrice * exchanges(plan))
                .toArray());
    }

    private String lead(PlanResult chosen) {
        return "It has the lowest simulated %s of %s%s."
                .formatted(
                        objective.inWords(),
                        chosen.violations().isEmpty()
                                ? "the plans that keep every rule"
                                : "the plans that break the fewest rules",
                        exchangePrice > 0 ? ", counting %s for each exchange".formatted(amount(exchangePrice)) : "");
    }

    private String certainty(KimNelsonSelection.Choice choice, double zone) {
        return choice.decided()
                ? "With %s confidence, no other such plan is cheaper by %s or more."
                        .formatted(assurance.confidenceLabel(), amount(zone))
                : "Its lead is uncertain: %s days were too few to rank the plans to within %s with %s confidence. Raise --replications."
                        .formatted(choice.observations(), amount(zone), assurance.confidenceLabel());
    }

    private Optional<String> cheaperWithMoreExchanges(List<PlanResult> field, PlanResult chosen, double zone) {
        return field.stream()
                .filter(plan -> exchanges(plan) > exchanges(chosen) && value(plan) < value(chosen) - zone)
                .min(Comparator.comparingDouble(this::value))
                .map(plan -> "Plan %s saves %s more, but needs %s exchanges against %s."
                        .formatted(
                                plan.name(), amount(value(chosen) - value(plan)), exchanges(plan), exchanges(chosen)));
    }

    /** A plan that is less work, for a loss that the user has said does not matter. */
    private Optional<String> runnerUp(List<PlanResult> field, PlanResult chosen, double zone) {
        return field.stream()
                .filter(plan -> exchanges(plan) < exchanges(chosen) && Math.abs(value(plan) - value(chosen)) < zone)
                .min(Comparator.comparingInt(PlanSelection::exchanges).thenComparingDouble(this::value))
                .map(plan -> "Plan %s is within %s of it, and needs fewer exchanges: %s against %s."
                        .formatted(plan.name(), amount(zone), exchanges(plan), exchanges(chosen)));
    }

    private Optional<String> cheaperButExcluded(
            List<PlanResult> plans, List<PlanResult> field, PlanResult chosen, double zone) {
        return plans.stream()
                .filter(plan ->
                        !field.contains(plan) && value(plan) < value(chosen) - zone && weighed(plan) < weighed(chosen))
                .min(Comparator.comparingDouble(this::value))
                .map(plan -> "Plan %s costs less, at %s, but %s."
                        .formatted(plan.name(), amount(value(plan)), Eligibility.objection(plan, chosen)));
    }

    private double value(PlanResult plan) {
        return objective.of(plan.simulated().days());
    }

    private double weighed(PlanResult plan) {
        return value(plan) + exchangePrice * exchanges(plan);
    }

    private static int exchanges(PlanResult plan) {
        return plan.figures().exchanges();
    }

    private static String amount(double money) {
        return Setting.format(money < 1 ? money : Math.rint(money));
    }
}
