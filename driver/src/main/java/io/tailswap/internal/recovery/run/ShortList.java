package io.tailswap.internal.recovery.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Picks the few plans that a controller should compare. */
final class ShortList {
    private static final int MOST_PLANS = 6;

    /** Two plans are different work if one has this many times the other's exchanges. */
    private static final double EXCHANGES_FACTOR = 1.25;

    private final ToDoubleFunction<PlanResult> cost;
    private final double zone;
    private final List<PlanResult> chosen = new ArrayList<>();

    private ShortList(ToDoubleFunction<PlanResult> cost, double zone) {
        this.cost = cost;
        this.zone = zone;
    }

    /**
     * The recommended plan, the baselines and the user's best plan. Then, while there is room: the cheapest sound plan, the one with
     * the fewest exchanges, and those between that are furthest from any on the list. A plan that gives up more than half of the saving against the dearer baseline is left out.
     *
     * @param sound the plans that could have been recommended
     * @param zone the least difference in cost that matters
     */
    static List<PlanResult> of(
            List<PlanResult> plans,
            List<PlanResult> sound,
            PlanResult recommended,
            ToDoubleFunction<PlanResult> cost,
            double zone) {
        ShortList list = new ShortList(cost, zone);
        Stream.of(
                        Stream.of(recommended),
                        plans.stream().filter(PlanResult::isBaseline),
                        plans.stream().filter(PlanResult::isGiven).min(Comparator.comparingDouble(cost)).stream())
                .flatMap(Function.identity())
                .distinct()
                .forEach(list.chosen::add);
        double ofBaseline = plans.stream()
                .filter(PlanResult::isBaseline)
                .mapToDouble(cost)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double dearest = Math.max(cost.applyAsDouble(recommended), (cost.applyAsDouble(recommended) + ofBaseline) / 2);
        List<PlanResult> efficient = sound.stream()
                .filter(plan -> cost.applyAsDouble(plan) <= dearest)
                .filter(plan -> sound.stream().noneMatch(other -> list.beats(other, plan)))
                .toList();
        efficient.stream().min(Comparator.comparingDouble(cost)).ifPresent(list::offer);
        efficient.stream().min(Comparator.comparingInt(ShortList::exchanges)).ifPresent(list::offer);
        for (int round = 0; round < MOST_PLANS; round++) {
            efficient.stream()
                    .filter(list::differs)
                    .max(Comparator.comparingInt(list::distance))
                    .ifPresent(list::offer);
        }
        return plans.stream().filter(list.chosen::contains).toList();
    }

    private boolean beats(PlanResult one, PlanResult other) {
        return exchanges(one) <= exchanges(other) && cost.applyAsDouble(one) < cost.applyAsDouble(other);
    }

    private void offer(PlanResult plan) {
        if (chosen.size() < MOST_PLANS && differs(plan)) {
            chosen.add(plan);
        }
    }

    /** In both cost and exchanges, from every plan of the list but the baselines. */
    private boolean differs(PlanResult plan) {
        return !chosen.contains(plan)
                && rivals().allMatch(other -> Math.abs(cost.applyAsDouble(plan) - cost.applyAsDouble(other)) >= zone
                        && Math.max(exchanges(plan), exchanges(other))
                                > EXCHANGES_FACTOR * Math.min(exchanges(plan), exchanges(other)));
    }

    private int distance(PlanResult plan) {
        return rivals().mapToInt(other -> Math.abs(exchanges(plan) - exchanges(other)))
                .min()
                .orElse(0);
    }

    /** The recommended plan comes first, and is a rival even if it is a baseline. */
    private Stream<PlanResult> rivals() {
        return chosen.stream().filter(plan -> plan.equals(chosen.get(0)) || (!plan.isBaseline() && !plan.isGiven()));
    }

    private static int exchanges(PlanResult plan) {
        return plan.figures().exchanges();
    }
}
