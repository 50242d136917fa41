package io.tailswap.internal.studies.tune;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.maths.tuning.Trial;
import io.tailswap.internal.maths.tuning.TuningCriteria;
import io.tailswap.internal.simulator.ModelVersion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** runs.csv and confirmation.csv. */
final class TuningTables {
    /** Enough digits for any output, without the rounding noise from averaging. */
    private static final MathContext DIGITS = new MathContext(12);

    private TuningTables() {}

    static String runs(TrialLog log) {
        List<String> header = new ArrayList<>(List.of("run", "batch"));
        log.parameters().forEach(parameter -> header.add(parameter.name()));
        log.measures().forEach(measure -> header.add("measured_" + measure.name()));
        log.measures().forEach(measure -> header.add("predicted_" + measure.name()));
        header.addAll(List.of("within_limits", "on_front", "failure", ModelVersion.KEY));
        CsvWriter table = new CsvWriter(header);
        TuningCriteria criteria = log.criteria();
        List<Trial> front = criteria.front(log.trials());
        for (int run = 0; run < log.trials().size(); run++) {
            Trial trial = log.trials().get(run);
            List<Object> cells = new ArrayList<>(List.of(run, trial.batch()));
            for (int k = 0; k < trial.values().length; k++) {
                Parameter parameter = log.parameters().get(k);
                double value = trial.values()[k];
                cells.add(parameter.type() == Parameter.Type.BOOLEAN ? parameter.text(value) : value);
            }
            cells.addAll(cellsOf(trial.outputs(), log));
            cells.addAll(cellsOf(trial.predicted(), log));
            cells.addAll(
                    List.of(criteria.withinLimits(trial), front.contains(trial), trial.failure(), versionOf(trial)));
            table.row(cells);
        }
        return table.text();
    }

    static String confirmation(TrialLog log) {
        List<String> header = new ArrayList<>(List.of("pair", "run"));
        log.measures().forEach(measure -> header.add("measured_" + measure.name()));
        header.addAll(List.of("failure", ModelVersion.KEY));
        CsvWriter table = new CsvWriter(header);
        int best = log.bestRun();
        for (int pair = 0; pair < log.challenger().size(); pair++) {
            table.row(freshRow(pair, 0, log.defaults().get(pair), log));
            table.row(freshRow(pair, best, log.challenger().get(pair), log));
        }
        return table.text();
    }

    private static List<Object> freshRow(int pair, int run, Trial trial, TrialLog log) {
        List<Object> cells = new ArrayList<>(List.of(pair, run));
        cells.addAll(cellsOf(trial.outputs(), log));
        cells.addAll(List.of(trial.failure(), versionOf(trial)));
        return cells;
    }

    private static Object versionOf(Trial trial) {
        return trial.modelVersion() == Trial.NO_MODEL ? "" : trial.modelVersion();
    }

    private static List<?> cellsOf(double[] outputs, TrialLog log) {
        return outputs.length == 0
                ? Collections.nCopies(log.measures().size(), "")
                : Arrays.stream(outputs)
                        .mapToObj(value -> new BigDecimal(value, DIGITS).stripTrailingZeros())
                        .toList();
    }
}
