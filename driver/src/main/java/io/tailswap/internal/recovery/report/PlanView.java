package io.tailswap.internal.recovery.report;

import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.Saving;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One plan as the page shows it.
 *
 * @param kind {@code baseline}, {@code found}, {@code improved}, {@code rerouted} or {@code given}
 * @param proven null unless the integer program found it
 * @param caveats apart from the problems of the {@code handovers}
 * @param brokenRules their names, separated by commas
 * @param breaches complete for the recommended plan, because the terminal sends the reader here for them
 * @param swaps empty unless the plan is on the short list, which keeps a page of many plans small
 * @param slots positions in the {@link SlotPool}
 * @param search null unless a search made it
 * @param passengers null unless the scenario has itineraries
 * @param crews null unless it has crews
 */
record PlanView(
        String name,
        String kind,
        boolean shownFirst,
        @Nullable String parent,
        PlanFigures figures,
        @Nullable Boolean proven,
        List<String> caveats,
        String brokenRules,
        Excerpt breaches,
        List<ChangePool.Row> changes,
        int swapCount,
        List<SwapRow> swaps,
        List<HandoverView> handovers,
        List<Integer> slots,
        ForecastView forecast,
        List<Comparison> comparisons,
        @Nullable SearchProgress search,
        @Nullable PassengerView passengers,
        @Nullable CrewView crews) {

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

    /** A search's best estimate each time it changed, and whether its result was {@code kept}. */
    record SearchProgress(List<Step> steps, long replications, boolean kept) {
        static SearchProgress of(Improvement improvement) {
            List<Step> steps = improvement.search().trace().stream()
                    .map(best -> new Step(best.replications(), Math.round(best.estimate())))
                    .toList();
            return new SearchProgress(steps, improvement.search().replications(), improvement.kept());
        }
    }

    record SwapRow(String text, String worth) {}

    record Step(long replications, long estimate) {}

    static PlanView of(Schedule schedule, RunResult result, PlanResult plan, ChangePool changes, SlotPool slots) {
        LocalTimes times = new LocalTimes(schedule);
        List<HandoverView> handovers = plan.handovers().stream()
                .map(handover -> HandoverView.of(handover, times))
                .toList();
        List<String> caveats = result.caveats(plan).stream()
                .filter(caveat -> handovers.stream().noneMatch(handover -> caveat.equals(handover.problem())))
                .toList();
        List<String> breaches =
                plan.violations().stream().map(Violation::message).toList();
        boolean recommended = result.recommendation()
                .filter(advice -> advice.plan().name().equals(plan.name()))
                .isPresent();
        return new PlanView(
                plan.name(),
                kindOf(plan),
                result.shownFirst().contains(plan),
                plan.parent(),
                plan.figures(),
                plan.solved() == null ? null : Boolean.valueOf(plan.solved().proven()),
                caveats,
                plan.brokenRules(),
                recommended ? Excerpt.whole(breaches) : Excerpt.of(breaches),
                changes.add(plan),
                plan.swaps().size(),
                result.appraisal().swapSavings().containsKey(plan.name())
                        ? SwapAdvice.of(schedule, result, plan).stream()
                                .map(swap -> new SwapRow(swap.instruction(), swap.worth()))
                                .toList()
                        : List.of(),
                handovers,
                slots.add(plan.plan()),
                ForecastView.of(schedule, plan),
                Saving.againstBaselines(result, plan).stream()
                        .map(Comparison::of)
                        .toList(),
                plan.improvement() == null ? null : SearchProgress.of(plan.improvement()),
                schedule.scenario().hasItineraries()
                        ? PassengerView.of(schedule, plan, result.shownFirst().contains(plan))
                        : null,
                schedule.scenario().hasCrews()
                        ? CrewView.of(schedule, plan, result.shownFirst().contains(plan))
                        : null);
    }

    private static String kindOf(PlanResult plan) {
        if (plan.isBaseline()) {
            return "baseline";
        }
        if (plan.isGiven()) {
            return "given";
        }
        if (plan.rerouted()) {
            return "rerouted";
        }
        return plan.solved() != null ? "found" : "improved";
    }
}
