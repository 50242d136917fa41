package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.maths.calibration.Calibration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tests some ranks, and presents the results as text and as files. */
public final class CalibrationReport {
    private static final String REPORT = "report.html";
    private static final Page PAGE =
            new Page("/io/tailswap/internal/studies/monitor", List.of(CalibrationView.SCRIPT, "main.js"));

    /** The files to claim in the {@link OutputFolder}. */
    public static final List<String> FILES = List.of(REPORT, TestsTable.FILE);

    private final Ranks ranks;
    private final Calibration calibration;
    private final CalibrationView view;

    record PageData(String title, List<String> warnings, CalibrationView calibration) {}

    /** Tests all the ranks together, and each window of {@code window} consecutive ranks. */
    public CalibrationReport(Ranks ranks, int window) {
        this.ranks = ranks;
        calibration = Calibration.of(ranks.values());
        view = CalibrationView.of(calibration, ranks.labels(), window);
    }

    /** The tests, then the verdict. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add("%-20s %10s %8s".formatted("test", "statistic", "p-value"));
        for (Calibration.Result result : calibration.results()) {
            lines.add(String.format(
                    Locale.ROOT, "%-20s %10.4f %8.5f", result.test().id(), result.statistic(), result.pValue()));
        }
        lines.add(String.format(Locale.ROOT, "%-31s %8.5f", "all six together", calibration.pValue()));
        lines.add("Outcomes: " + calibration.size());
        lines.add(view.sentence());
        lines.addAll(view.cautions());
        return lines;
    }

    public void writeTo(OutputFolder folder) throws IOException {
        folder.write(draft -> {
            TestsTable.of(calibration).writeTo(draft.resolve(TestsTable.FILE));
            AtomicFile.write(draft.resolve(REPORT), PAGE.html(new PageData(ranks.title(), ranks.warnings(), view)));
        });
    }
}
