package io.tailswap.internal.recovery.run;

import java.util.Comparator;
import java.util.List;

/**
 * Which plans may be recommended. A plan that keeps every rule comes before any that does not, and among those that
 * break equally many, one whose times can be issued comes first. A baseline must keep every rule.
 */
final class Eligibility {
    private static final Comparator<PlanResult> FEWEST_BREACHES_FIRST = Comparator.comparingLong(
                    Eligibility::impossibleInstructions)
            .thenComparingInt(plan -> plan.violations().size());
    private static final Comparator<PlanResult> SOUNDEST_FIRST =
            FEWEST_BREACHES_FIRST.thenComparing(plan -> !plan.unreadyFlights().isEmpty());

    private Eligibility() {}

    /** The soundest plans, in the order given. */
    static List<PlanResult> among(List<PlanResult> plans) {
        List<PlanResult> allowed = plans.stream()
                .filter(plan -> !plan.isBaseline() || plan.violations().isEmpty())
                .toList();
        List<PlanResult> soundest = firstBy(SOUNDEST_FIRST, allowed);
        return soundest.stream()
                .filter(plan -> soundest.stream().noneMatch(other -> mends(other, plan)))
                .toList();
    }

    static List<PlanResult> breakingFewestRules(List<PlanResult> plans) {
        return firstBy(FEWEST_BREACHES_FIRST, plans);
    }

    private static List<PlanResult> firstBy(Comparator<PlanResult> order, List<PlanResult> plans) {
        return plans.stream().min(order).stream()
                .flatMap(best -> plans.stream().filter(plan -> order.compare(plan, best) == 0))
                .toList();
    }

    /** Whether one plan came from the other, and has fewer times that can seldom be met. */
    private static boolean mends(PlanResult child, PlanResult parent) {
        return parent.name().equals(child.parent())
                && child.unreadyFlights().size() < parent.unreadyFlights().size();
    }

    /** Why a plan is not among them, as the end of a sentence. */
    static String objection(PlanResult excluded, PlanResult chosen) {
        boolean breaksMore = excluded.violations().size() > chosen.violations().size();
        if (!breaksMore && !excluded.unreadyFlights().isEmpty()) {
            return "some of its times can seldom be met";
        }
        return "it breaks " + (chosen.violations().isEmpty() || !breaksMore ? "these rules: " : "more rules: ")
                + excluded.brokenRules();
    }

    private static long impossibleInstructions(PlanResult plan) {
        return plan.violations().stream()
                .filter(violation -> !violation.rule().isBreakable())
                .count();
    }
}
