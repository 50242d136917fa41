package io.tailswap.internal.recovery.run;

import java.util.Comparator;
import java.util.List;

/**
 * Which plans may be recommended. A plan that keeps every rule comes before any that does not, and among those that
 * break equally many, one whose times can be issued comes first. A baseline must keep every rule.
 */
final class Eligibility {
    private static final Comparator<PlanResult> SOUNDEST_FIRST = Comparator.comparingLong(
                    Eligibility::impossibleInstructions)
            .thenComparingInt(plan -> plan.violations().size())
            .thenComparing(plan -> !plan.unreadyFlights().isEmpty());

    private Eligibility() {}

    /** The soundest plans, in the order given. */
    static List<PlanResult> among(List<PlanResult> plans) {
        List<PlanResult> allowed = plans.stream()
                .filter(plan -> !plan.isBaseline() || plan.violations().isEmpty())
                .toList();
        List<PlanResult> soundest = allowed.stream().min(SOUNDEST_FIRST).stream()
                .flatMap(best -> allowed.stream().filter(plan -> SOUNDEST_FIRST.compare(plan, best) == 0))
                .toList();
        return soundest.stream()
                .filter(plan -> soundest.stream().noneMatch(other -> mends(other, plan)))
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
