package io.tailswap.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The plan to fly: of those that keep the essential rules, the one with the lowest simulated mean, unless one with fewer
 * exchanges is not significantly dearer.
 *
 * @param reasons sentences for a controller
 */
public record Recommendation(PlanResult plan, List<String> reasons) {
    /** What to say when there is no recommendation. */
    public static final String NONE =
            "No plan is recommended: this run has only the baselines, and both break essential rules.";

    private static final Comparator<PlanResult> BY_MEAN =
            Comparator.comparingDouble(plan -> plan.simulated().costs().mean());

    /** The choice among a simulated run's plans. Of equal plans, the first is taken. */
    public static Optional<Recommendation> of(RunResult result) {
        List<PlanResult> eligible = eligible(result.plans());
        return eligible.stream().min(BY_MEAN).map(cheapest -> {
            PlanResult chosen = eligible.stream()
                    .filter(plan -> new Saving(cheapest, plan).isWithinNoise())
                    .min(Comparator.comparingInt(Recommendation::exchanges).thenComparing(BY_MEAN))
                    .orElse(cheapest);
            return new Recommendation(chosen, reasons(chosen, cheapest));
        });
    }

    /** Where no plan keeps the essential rules, those with the fewest breaches stand in, though never a baseline. */
    private static List<PlanResult> eligible(List<PlanResult> plans) {
        List<PlanResult> allowed = plans.stream()
                .filter(plan -> !plan.isBaseline() || plan.breaches().isEmpty())
                .toList();
        int fewest =
                allowed.stream().mapToInt(plan -> plan.breaches().size()).min().orElse(0);
        return allowed.stream().filter(plan -> plan.breaches().size() == fewest).toList();
    }

    private static List<String> reasons(PlanResult chosen, PlanResult cheapest) {
        String field = chosen.breaches().isEmpty()
                ? "the plans that keep the essential rules"
                : "the plans with the fewest breaches, since none keeps every essential rule";
        if (chosen.name().equals(cheapest.name())) {
            return List.of("It has the lowest simulated mean cost of %s.".formatted(field));
        }
        return List.of(
                "Plan %s has the lowest simulated mean cost of %s.".formatted(cheapest.name(), field),
                "Its lead is not significant at the 5%% level, and plan %s needs fewer exchanges: %s against %s."
                        .formatted(chosen.name(), exchanges(chosen), exchanges(cheapest)));
    }

    private static int exchanges(PlanResult plan) {
        return plan.figures().exchanges();
    }
}
