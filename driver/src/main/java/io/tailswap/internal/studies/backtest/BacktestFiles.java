package io.tailswap.internal.studies.backtest;

import static io.tailswap.internal.files.output.Decimals.rounded;

import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.RunJson;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.maths.calibration.Calibration;
import io.tailswap.internal.simulator.ModelVersion;
import io.tailswap.internal.studies.monitor.TestsTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The files that {@code backtest} writes. */
public final class BacktestFiles {
    private static final String DAYS = "days.csv";
    private static final String SUMMARY = "summary.csv";
    private static final String SAVINGS = "savings.csv";
    private static final String REPORT = "report.html";
    private static final String RUN = "run.json";

    /** The files to claim in the output folder. */
    public static final List<String> NAMES = List.of(DAYS, SUMMARY, SAVINGS, TestsTable.FILE, REPORT, RUN);

    private static final int FORMAT = 1;
    private static final int MINUTE_DECIMALS = 2;
    private static final int SHARE_DECIMALS = 6;

    private BacktestFiles() {}

    public static void write(OutputFolder folder, BacktestResult result, Provenance provenance, Timings timings)
            throws IOException {
        folder.write(draft -> {
            days(result).writeTo(draft.resolve(DAYS));
            summary(result).writeTo(draft.resolve(SUMMARY));
            Savings savings = result.savings();
            if (savings != null) {
                savings(savings).writeTo(draft.resolve(SAVINGS));
            }
            tests(result).writeTo(draft.resolve(TestsTable.FILE));
            AtomicFile.write(draft.resolve(REPORT), BacktestReport.html(result));
            RunJson json = new RunJson(provenance);
            json.root().put(ModelVersion.KEY, ModelVersion.CURRENT);
            json.writeTo(draft.resolve(RUN), List.of(), timings);
        });
    }

    static CsvWriter days(BacktestResult result) {
        CsvWriter table = new CsvWriter(
                "date",
                "model",
                "observed",
                "u",
                "mean",
                "q05",
                "q25",
                "q50",
                "q75",
                "q95",
                "covered",
                "crps",
                "format");
        for (ModelScores scores : result.all()) {
            for (DayScore day : scores.days()) {
                table.row(
                        day.date(),
                        scores.model(),
                        minutes(day.observed()),
                        day.u(),
                        minutes(day.mean()),
                        minutes(day.q05()),
                        minutes(day.q25()),
                        minutes(day.q50()),
                        minutes(day.q75()),
                        minutes(day.q95()),
                        day.covers(),
                        minutes(day.crps()),
                        FORMAT);
            }
        }
        return table;
    }

    private static CsvWriter summary(BacktestResult result) {
        CsvWriter table = new CsvWriter(
                "model",
                "days",
                "coverage",
                "bias",
                "crps",
                "crps_ratio",
                "crps_ratio_low",
                "crps_ratio_high",
                "p_value",
                "verdict",
                "format");
        for (ModelScores scores : result.all()) {
            ModelScores.Ratio ratio = scores.against(result.baseline());
            Calibration calibration = scores.calibration();
            table.row(
                    scores.model(),
                    scores.days().size(),
                    share(scores.coverage()),
                    minutes(scores.bias()),
                    minutes(scores.crps()),
                    share(ratio.value()),
                    share(ratio.low()),
                    share(ratio.high()),
                    share(calibration.pValue()),
                    calibration.verdict().words(),
                    FORMAT);
        }
        return table;
    }

    private static CsvWriter savings(Savings savings) {
        CsvWriter table =
                new CsvWriter("date", "exchanges", "as_flown", "rerouted", "saving", "forecast_saving", "format");
        for (Savings.Day day : savings.days()) {
            table.row(
                    day.date(),
                    day.exchanges(),
                    minutes(day.asFlown()),
                    minutes(day.rerouted()),
                    minutes(day.saving()),
                    minutes(day.forecast()),
                    FORMAT);
        }
        return table;
    }

    private static CsvWriter tests(BacktestResult result) {
        Map<String, Calibration> byModel = new LinkedHashMap<>();
        result.all().forEach(scores -> byModel.put(scores.model(), scores.calibration()));
        return TestsTable.by("model", byModel);
    }

    private static @Nullable BigDecimal minutes(double value) {
        return rounded(value, MINUTE_DECIMALS);
    }

    private static @Nullable BigDecimal share(double value) {
        return rounded(value, SHARE_DECIMALS);
    }
}
