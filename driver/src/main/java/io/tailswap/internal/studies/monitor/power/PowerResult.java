package io.tailswap.internal.studies.monitor.power;

import io.tailswap.internal.data.scenarios.ScenarioSettings;
import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.RunJson;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.maths.calibration.UniformityTest;
import io.tailswap.internal.simulator.ModelVersion;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of a power study, as text and as files. */
public final class PowerResult {
    private static final String TABLE = "power.csv";
    private static final String REPORT = "report.html";
    private static final String RUN = "run.json";
    private static final int FORMAT = 1;
    private static final int DECIMALS = 6;

    /** The files to claim in the {@link OutputFolder}. */
    public static final List<String> FILES = List.of(TABLE, REPORT, RUN);

    private final PowerStudy study;
    private final String plan;
    private final int distinctPlans;
    private final List<DetectionResult> detections;

    PowerResult(PowerStudy study, String plan, int distinctPlans, List<DetectionResult> detections) {
        this.study = study;
        this.plan = plan;
        this.distinctPlans = distinctPlans;
        this.detections = detections;
    }

    /** A table for a terminal, with the tests by their initials. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("phases  autocorr.        sensitivity   A-D   K-S  C-vM     W   NS2   NS4  verdict");
        for (DetectionResult detection : detections) {
            CostSensitivity sensitivity = detection.sensitivity();
            lines.add(String.format(
                    Locale.ROOT,
                    "%6d %10.1f %18s%s %8.2f",
                    detection.world().phases(),
                    detection.world().autocorrelation(),
                    Double.isNaN(sensitivity.share())
                            ? "-"
                            : String.format(
                                    Locale.ROOT,
                                    "%.1f%% +/- %.1f%%",
                                    100 * sensitivity.share(),
                                    100 * sensitivity.halfWidth()),
                    Stream.of(UniformityTest.values())
                            .map(test -> String.format(Locale.ROOT, "%6.2f", detection.power(test)))
                            .collect(Collectors.joining()),
                    detection.verdictPower()));
        }
        lines.add("Power is the share of %s sequences of %s outcomes that are rejected at the 5%% level."
                .formatted(study.repetitions(), study.decisions()));
        return lines;
    }

    public void writeTo(OutputFolder folder, Provenance provenance, Timings timings) throws IOException {
        RunJson json =
                new RunJson(provenance, ScenarioSettings.of(study.schedule().scenario()));
        json.root().put(ModelVersion.KEY, ModelVersion.CURRENT).put("distinct_plans", distinctPlans);
        folder.write(draft -> {
            table().writeTo(draft.resolve(TABLE));
            AtomicFile.write(
                    draft.resolve(REPORT),
                    PowerPage.html(study, plan, distinctPlans, detections, provenance.warnings()));
            json.writeTo(draft.resolve(RUN), List.of(), timings);
        });
    }

    private CsvWriter table() {
        List<String> header = new ArrayList<>(List.of("phases", "autocorrelation", "sensitivity", "half_width"));
        Stream.of(UniformityTest.values()).forEach(test -> header.add(test.id().replace('-', '_')));
        header.addAll(List.of("verdict", "format"));
        CsvWriter table = new CsvWriter(header);
        for (DetectionResult detection : detections) {
            List<@Nullable Object> cells = new ArrayList<>();
            cells.add(detection.world().phases());
            cells.add(detection.world().autocorrelation());
            cells.add(Decimals.rounded(detection.sensitivity().share(), DECIMALS));
            cells.add(Decimals.rounded(detection.sensitivity().halfWidth(), DECIMALS));
            Stream.of(UniformityTest.values())
                    .forEach(test -> cells.add(Decimals.rounded(detection.power(test), DECIMALS)));
            cells.add(Decimals.rounded(detection.verdictPower(), DECIMALS));
            cells.add(FORMAT);
            table.row(cells);
        }
        return table;
    }
}
