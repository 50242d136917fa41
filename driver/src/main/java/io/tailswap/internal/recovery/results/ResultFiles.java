package io.tailswap.internal.recovery.results;

import io.tailswap.internal.data.scenarios.PlansWriter;
import io.tailswap.internal.data.scenarios.RebookingsTable;
import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.report.RecoveryReport;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import java.io.IOException;
import java.util.List;

/** The files that a run writes. */
public final class ResultFiles {
    public static final String PLANS = "plans.csv";
    private static final String SUMMARY = "summary.csv";
    private static final String CHANGES = "changes.csv";
    private static final String SWAPS = "swaps.csv";
    private static final String REPORT = "report.html";
    private static final String RUN = "run.json";

    /** What to claim an {@link OutputFolder} for. run.json is its seal. */
    public static final List<String> NAMES =
            List.of(PLANS, SUMMARY, CHANGES, SWAPS, RebookingsTable.FILE, ReplicationsTable.FILE, REPORT, RUN);

    private ResultFiles() {}

    public static void write(
            OutputFolder folder, Schedule schedule, RunResult result, Provenance provenance, Timings timings)
            throws IOException {
        List<NamedPlan> plans = result.plans().stream().map(PlanResult::named).toList();
        folder.write(draft -> {
            PlansWriter.write(draft.resolve(PLANS), schedule, plans);
            SummaryTable.of(result.plans()).writeTo(draft.resolve(SUMMARY));
            ChangesTable.of(schedule, result.plans()).writeTo(draft.resolve(CHANGES));
            SwapsTable.of(schedule, result).writeTo(draft.resolve(SWAPS));
            if (schedule.scenario().hasItineraries()) {
                RebookingsTable.of(schedule, plans).writeTo(draft.resolve(RebookingsTable.FILE));
            }
            if (result.isSimulated()) {
                AtomicFile.write(draft.resolve(ReplicationsTable.FILE), ReplicationsTable.text(result.plans()));
                AtomicFile.write(
                        draft.resolve(REPORT),
                        RecoveryReport.html(schedule, result, provenance.seed(), provenance.warnings()));
            }
            RunRecord.write(draft.resolve(RUN), provenance, schedule.scenario(), result, timings);
        });
    }
}
