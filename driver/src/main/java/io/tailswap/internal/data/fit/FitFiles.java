package io.tailswap.internal.data.fit;

import io.tailswap.internal.data.estimation.ParameterEstimate;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.table.CsvWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a fit as a scenario's folder, with fit.csv and report.html. */
public final class FitFiles {
    private static final String ESTIMATES = "fit.csv";
    private static final String REPORT = "report.html";

    private FitFiles() {}

    /** Every file that can be written, with scenario.yaml last. */
    public static List<String> names() {
        return Stream.concat(Stream.of(ESTIMATES, REPORT), ScenarioWriter.fileNames().stream())
                .toList();
    }

    public static void write(Fit fit, Path folder) {
        ScenarioWriter.write(fit.fitted().scenario(), folder);
        CsvWriter table = new CsvWriter(
                "airport", "destination", "parameter", "estimate", "standard_error", "sample_size", "source", "lender");
        for (ParameterEstimate estimate : fit.fitted().estimates()) {
            table.row(
                    estimate.airport(),
                    estimate.destination(),
                    estimate.parameter(),
                    estimate.value(),
                    estimate.standardError(),
                    estimate.basis().sampleSize(),
                    estimate.basis().source().name().toLowerCase(Locale.ROOT),
                    estimate.basis().lender());
        }
        table.writeTo(folder.resolve(ESTIMATES));
        AtomicFile.write(folder.resolve(REPORT), FitReport.html(fit));
    }
}
