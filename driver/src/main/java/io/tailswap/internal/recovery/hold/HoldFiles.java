package io.tailswap.internal.recovery.hold;

import static io.tailswap.internal.files.output.Decimals.rounded;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailswap.internal.data.scenarios.PlansWriter;
import io.tailswap.internal.data.scenarios.ScenarioSettings;
import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.RunJson;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.improvement.holds.Reduction;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.recovery.results.ResultFiles;
import io.tailswap.internal.simulator.ModelVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files that {@code hold} writes. */
public final class HoldFiles {
    private static final String HOLDS = "holds.csv";

    /** The files to claim in the output folder. They include those of other commands, so that no stale file remains. */
    public static final List<String> NAMES =
            Stream.concat(Stream.of(HOLDS), ResultFiles.NAMES.stream()).toList();

    private static final int FORMAT = 1;
    private static final int MINUTE_DECIMALS = 2;
    private static final int SHARE_DECIMALS = 6;

    private HoldFiles() {}

    public static void write(OutputFolder folder, HoldResult result, Provenance provenance, Timings timings)
            throws IOException {
        folder.write(draft -> {
            holds(result).writeTo(draft.resolve(HOLDS));
            PlansWriter.write(draft.resolve("plans.csv"), result.schedule(), List.of(result.unheld(), result.held()));
            summary(result).writeTo(draft.resolve("summary.csv"));
            AtomicFile.write(draft.resolve("report.html"), HoldReport.html(result, provenance.warnings()));
            runRecord(result, provenance).writeTo(draft.resolve("run.json"), List.of(), timings);
        });
    }

    private static CsvWriter holds(HoldResult result) {
        CsvWriter table = new CsvWriter(
                "flight",
                "aircraft",
                "origin",
                "destination",
                "planned_departure",
                "hold",
                "departure",
                "arrival_delay_before",
                "arrival_delay_after",
                "format");
        for (HeldFlight held : result.flights()) {
            table.row(
                    held.flight().name(),
                    held.aircraft(),
                    held.flight().origin(),
                    held.flight().destination(),
                    held.planned().toOffsetDateTime(),
                    held.hold(),
                    held.release().toOffsetDateTime(),
                    rounded(held.lateBefore(), MINUTE_DECIMALS),
                    rounded(held.lateAfter(), MINUTE_DECIMALS),
                    FORMAT);
        }
        return table;
    }

    private static CsvWriter summary(HoldResult result) {
        CsvWriter table = new CsvWriter(
                "measure",
                "before",
                "before_half_width",
                "after",
                "after_half_width",
                "change",
                "change_half_width",
                "format");
        for (HoldComparison row : result.comparisons()) {
            List<@Nullable Object> cells = new ArrayList<>(List.of(row.measure().key()));
            for (Sample sample : List.of(row.before(), row.after(), row.change())) {
                cells.add(rounded(sample.mean(), MINUTE_DECIMALS));
                cells.add(rounded(sample.halfWidth(), MINUTE_DECIMALS));
            }
            cells.add(FORMAT);
            table.row(cells);
        }
        return table;
    }

    private static RunJson runRecord(HoldResult result, Provenance provenance) {
        RunJson json =
                new RunJson(provenance, ScenarioSettings.of(result.schedule().scenario()));
        ObjectNode root = json.root().put(ModelVersion.KEY, ModelVersion.CURRENT);
        root.putObject("search")
                .put("variables", result.search().point().length)
                .put("replications", result.search().replications())
                .put("stop_reason", result.search().stopReason().label())
                .putPOJO("iterations", result.search().iterations());
        Reduction air = result.compare(HoldMeasure.AIR_DELAY).reduction();
        result.verdict()
                .ifPresent(verdict -> root.putObject("goal")
                        .put("wanted", result.settings().goal().orElseThrow())
                        .put("reduction", rounded(air.share(), SHARE_DECIMALS))
                        .put("half_width", rounded(air.halfWidth(), SHARE_DECIMALS))
                        .put("verdict", verdict.label()));
        return json;
    }
}
