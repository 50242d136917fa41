package io.tailswap.internal.recovery.report;

import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Costs;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.recovery.run.Recommendation;
import io.tailswap.internal.recovery.run.RunResult;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** report.html: the decision, and what a controller needs to check it. It holds no timing, so equal runs give equal bytes. */
public final class RecoveryReport {
    private static final int FORMAT = 1;
    static final String FOLDER = "/io/tailswap/internal/recovery/report";
    private static final Page PAGE = new Page(
            FOLDER,
            List.of(
                    "notices.js",
                    "decision.js",
                    "plans.js",
                    "rotations.js",
                    "gantt-rows.js",
                    "gantt-airports.js",
                    "gantt-aircraft.js",
                    "gantt.js",
                    "crews.js",
                    "changes.js",
                    "passengers.js",
                    "forecast.js",
                    "main.js"));

    /** The data that the page's scripts draw. {@code recommended} is null if there is no recommendation. */
    record Data(
            int format,
            long seed,
            int replications,
            @Nullable String recommended,
            List<String> reasons,
            @Nullable String shortfall,
            @Nullable String modelNotice,
            Excerpt warnings,
            Costs costs,
            DayView day,
            List<PlanView> plans,
            List<ChangePool.Entry> changes,
            List<SlotPool.Entry> slots) {}

    private RecoveryReport() {}

    /**
     * The page of a run that simulated its plans.
     *
     * @param warnings about the input
     */
    public static String html(Schedule schedule, RunResult result, long seed, List<String> warnings) {
        Period span = DayView.span(schedule, result.plans());
        ChangePool changes = new ChangePool(schedule);
        SlotPool slots = new SlotPool(schedule, span);
        List<PlanView> plans = result.plans().stream()
                .map(plan -> PlanView.of(schedule, result, plan, changes, slots))
                .toList();
        Optional<Recommendation> advice = result.recommendation();
        return PAGE.html(new Data(
                FORMAT,
                seed,
                result.plans().get(0).simulated().days().length,
                advice.map(chosen -> chosen.plan().name()).orElse(null),
                advice.map(Recommendation::reasons).orElse(List.of(Recommendation.NONE)),
                result.shortfall().orElse(null),
                result.modelNotice(schedule).orElse(null),
                Excerpt.of(warnings),
                schedule.scenario().costs(),
                DayView.of(schedule, span),
                plans,
                changes.entries(),
                slots.entries()));
    }
}
