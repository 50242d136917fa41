package io.tailswap.internal.recovery.run;

import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.NamedPlan;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Hands out plan names, never the same one twice. */
final class PlanNames {
    private static final String IMPROVED = "-improved";

    private final Set<String> taken = new HashSet<>();

    PlanNames(List<NamedPlan> plans) {
        for (Baseline baseline : Baseline.values()) {
            taken.add(baseline.label());
        }
        plans.forEach(plan -> taken.add(plan.name()));
    }

    /** Both {@code 1} and {@code 1-improved} give {@code 1-issuable}. */
    static String issuable(String name) {
        return stemOf(name) + "-issuable";
    }

    private static String stemOf(String name) {
        return name.replaceFirst(IMPROVED + "(-\\d+)?$", "");
    }

    static String rerouted(int number) {
        return "rerouted-" + number;
    }

    static String improved(String name) {
        return name + IMPROVED;
    }

    /** The name wanted, or if that is taken the first free one of {@code wanted-2}, {@code wanted-3} and so on. */
    String claim(String wanted) {
        String name = wanted;
        for (int number = 2; !taken.add(name); number++) {
            name = wanted + "-" + number;
        }
        return name;
    }

    /** A name for a given plan whose own belongs to one of the run's. */
    String claimForGiven(String name) {
        return claim(name + "-given");
    }

    /** The plan that a given one came from: N for N-improved if N is there too, and otherwise no-action. */
    String parentOf(String name) {
        String stem = stemOf(name);
        return !stem.equals(name) && taken.contains(stem) ? stem : NamedPlan.NO_ACTION;
    }
}
