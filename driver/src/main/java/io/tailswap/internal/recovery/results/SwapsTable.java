package io.tailswap.internal.recovery.results;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.report.SwapAdvice;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;

/** swaps.csv: a row for each plan and swap. */
final class SwapsTable {
    private static final int FORMAT = 1;

    private SwapsTable() {}

    static CsvWriter of(Schedule schedule, RunResult result) {
        CsvWriter table =
                new CsvWriter("plan", "airport", "time", "aircraft", "instruction", "saving", "needed", "format");
        for (PlanResult plan : result.plans()) {
            for (SwapAdvice advice : SwapAdvice.of(schedule, result, plan)) {
                table.row(
                        plan.name(),
                        advice.swap().airport(),
                        advice.time().toOffsetDateTime(),
                        String.join(" ", advice.aircraft()),
                        advice.instruction(),
                        advice.saving().isPresent()
                                ? Long.valueOf(Math.round(advice.saving().getAsDouble()))
                                : null,
                        advice.priced() ? Boolean.valueOf(advice.saving().isEmpty()) : null,
                        FORMAT);
            }
        }
        return table;
    }
}
