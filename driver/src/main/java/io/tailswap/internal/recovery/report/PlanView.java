package io.tailswap.internal.recovery.report;

import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.Saving;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One plan as the page shows it.
 *
 * @param kind {@code baseline}, {@code found}, {@code improved} or {@code given}
 * @param proven null unless the integer program found it
 * @param breaches of essential rules
 * @param concessions breaches of the other rules, which the simulation prices
 * @param changes positions in the {@link ChangePool}
 * @param search null unless a search made it
 */
record PlanView(
        String name,
        String kind,
        @Nullable String parent,
        PlanFigures figures,
        @Nullable Boolean proven,
        List<String> caveats,
        Excerpt breaches,
        Excerpt concessions,
        List<Integer> changes,
        Outlook outlook,
        List<Comparison> comparisons,
        @Nullable Course search) {

    /** The first of what may be hundreds of sentences. */
    record Excerpt(List<String> first, int total) {
        private static final int LENGTH = 10;

        static Excerpt of(Stream<String> sentences) {
            List<String> all = sentences.toList();
            return new Excerpt(all.stream().limit(LENGTH).toList(), all.size());
        }
    }

    /**
     * The plan beside a baseline, on the same days.
     *
     * @param interval the ends of the saving's 95% interval; empty for a single replication
     * @param costs the plan's, then the baseline's
     */
    record Comparison(
            String against,
            long saving,
            List<Long> interval,
            boolean withinNoise,
            double shareCheaper,
            List<Histogram> costs,
            Histogram savings) {
        static Comparison of(Saving saving) {
            return new Comparison(
                    saving.against().name(),
                    Math.round(saving.mean()),
                    saving.hasInterval() ? List.of(Math.round(saving.low()), Math.round(saving.high())) : List.of(),
                    saving.isWithinNoise(),
                    saving.shareCheaper(),
                    Histogram.of(
                            saving.plan().simulated().days(),
                            saving.against().simulated().days()),
                    Histogram.of(saving.days()).get(0));
        }
    }

    /** How a search went. */
    record Course(List<Step> steps, long replications, boolean kept) {
        static Course of(Improvement improvement) {
            List<Step> steps = improvement.search().trace().stream()
                    .map(best -> new Step(best.replications(), Math.round(best.estimate())))
                    .toList();
            return new Course(steps, improvement.search().replications(), improvement.kept());
        }
    }

    record Step(long replications, long estimate) {}

    static PlanView of(Schedule schedule, RunResult result, PlanResult plan, ChangePool pool) {
        return new PlanView(
                plan.name(),
                kindOf(plan),
                plan.parent(),
                plan.figures(),
                plan.solved() == null ? null : Boolean.valueOf(plan.solved().proven()),
                Stream.concat(RunResult.breachNotice(plan).stream(), result.caveats(plan).stream())
                        .toList(),
                Excerpt.of(plan.violations().stream()
                        .filter(violation -> violation.rule().essential())
                        .map(Violation::message)),
                Excerpt.of(plan.violations().stream()
                        .filter(violation -> !violation.rule().essential())
                        .map(Violation::message)),
                pool.add(plan),
                Outlook.of(schedule, plan),
                Saving.againstBaselines(result, plan).stream()
                        .map(Comparison::of)
                        .toList(),
                plan.improvement() == null ? null : Course.of(plan.improvement()));
    }

    private static String kindOf(PlanResult plan) {
        if (plan.isBaseline()) {
            return "baseline";
        }
        if (plan.improvement() != null) {
            return "improved";
        }
        return plan.solved() != null ? "found" : "given";
    }
}
