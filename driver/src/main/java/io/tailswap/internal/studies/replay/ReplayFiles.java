package io.tailswap.internal.studies.replay;

import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.RunJson;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.tasks.replay.Policy;
import io.tailswap.internal.tasks.replay.ReplayWork;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that {@code replay} writes. */
public final class ReplayFiles {
    private static final String DAYS = "days.csv";

    /** The files to claim in the output folder. They include those of other commands, so that no stale file remains. */
    public static final List<String> NAMES =
            Stream.concat(Stream.of(DAYS), ResultFiles.NAMES.stream()).toList();

    private static final int FORMAT = 1;
    private static final int DECIMALS = 2;
    private static final Page PAGE = new Page("/io/tailswap/internal/studies/replay", List.of("main.js"));

    private record View(
            String scenario,
            String plan,
            int interval,
            List<ReplayResult.Summary> policies,
            List<PolicyDays> days,
            List<String> warnings) {}

    private record PolicyDays(String policy, double[] savings, int[] changes) {}

    private ReplayFiles() {}

    public static void write(OutputFolder folder, ReplayResult result, Provenance provenance, Timings timings)
            throws IOException {
        folder.write(draft -> {
            days(result).writeTo(draft.resolve(DAYS));
            summary(result).writeTo(draft.resolve("summary.csv"));
            AtomicFile.write(draft.resolve("report.html"), page(result, provenance.warnings()));
            new RunJson(provenance).writeTo(draft.resolve("run.json"), List.of(), timings);
        });
    }

    private static CsvWriter days(ReplayResult result) {
        CsvWriter table = new CsvWriter("day", "policy", "cost", "changes", "replans", "format");
        for (int day = 0; day < result.days().size(); day++) {
            for (Policy policy : Policy.values()) {
                ReplayWork.Outcome outcome = result.days().get(day).of(policy);
                table.row(
                        day + 1,
                        policy.label(),
                        Decimals.rounded(outcome.cost(), DECIMALS),
                        outcome.changes(),
                        outcome.replans(),
                        FORMAT);
            }
        }
        return table;
    }

    private static CsvWriter summary(ReplayResult result) {
        CsvWriter table =
                new CsvWriter("policy", "mean", "saving", "half_width", "p_improve", "changes", "replans", "format");
        for (ReplayResult.Summary row : result.summaries()) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(row.policy()));
            DoubleStream.of(row.cost(), row.saving(), row.halfWidth(), row.shareCheaper(), row.changes(), row.replans())
                    .forEach(figure -> cells.add(Decimals.rounded(figure, DECIMALS)));
            cells.add(FORMAT);
            table.row(cells);
        }
        return table;
    }

    private static String page(ReplayResult result, List<String> warnings) {
        return PAGE.html(new View(
                result.scenario(),
                result.plan(),
                result.interval(),
                result.summaries(),
                Stream.of(Policy.CONTROLLER, Policy.REPLANNING)
                        .map(policy -> new PolicyDays(
                                policy.label(),
                                DoubleStream.of(result.savings(policy))
                                        .map(Math::rint)
                                        .toArray(),
                                result.days().stream()
                                        .mapToInt(day -> day.of(policy).changes())
                                        .toArray()))
                        .toList(),
                warnings));
    }
}
