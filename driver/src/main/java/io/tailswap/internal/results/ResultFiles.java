package io.tailswap.internal.results;

import io.tailswap.internal.io.PlansWriter;
import io.tailswap.internal.plan.NamedPlan;
import io.tailswap.internal.run.PlanResult;
import io.tailswap.internal.run.RunResult;
import io.tailswap.internal.run.Timings;
import io.tailswap.internal.scenario.Schedule;
import java.io.IOException;
import java.util.List;

/** The files that a run writes. */
public final class ResultFiles {
    private static final String PLANS = "plans.csv";
    private static final String SUMMARY = "summary.csv";
    private static final String RUN = "run.json";

    /** What to claim an {@link OutputFolder} for. run.json is its seal. */
    public static final List<String> NAMES = List.of(PLANS, SUMMARY, RUN);

    private ResultFiles() {}

    public static void write(
            OutputFolder folder, Schedule schedule, RunResult result, Provenance provenance, Timings timings)
            throws IOException {
        List<NamedPlan> plans = result.plans().stream().map(PlanResult::named).toList();
        folder.write(draft -> {
            PlansWriter.write(draft.resolve(PLANS), schedule, plans);
            SummaryTable.of(result.plans()).writeTo(draft.resolve(SUMMARY));
            new RunRecord(provenance, schedule.scenario(), result, timings).writeTo(draft.resolve(RUN));
        });
    }
}
