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

    static String runs(TrialLog ledger) {
        List<String> header = new ArrayList<>(List.of("run", "batch"));
        ledger.parameters().forEach(parameter -> header.add(parameter.name()));
        ledger.measures().forEach(measure -> header.add("measured_" + measure.name()));
        ledger.measures().forEach(measure -> header.add("predicted_" + measure.name()));
        header.addAll(List.of("within_limits", "on_front", "failure", ModelVersion.KEY));
        CsvWriter table = new CsvWriter(header);
        TuningCriteria criteria = ledger.criteria();
        List<Trial> front = criteria.front(ledger.trials());
        for (int run = 0; run < ledger.trials().size(); run++) {
            Trial trial = ledger.trials().get(run);
            List<Object> cells = new ArrayList<>(List.of(run, trial.batch()));
            for (int k = 0; k < trial.values().length; k++) {
                Parameter parameter = ledger.parameters().get(k);
                double value = trial.values()[k];
                cells.add(parameter.type() == Parameter.Type.BOOLEAN ? parameter.text(value) : value);
            }
            cells.addAll(cellsOf(trial.outputs(), ledger));
            cells.addAll(cellsOf(trial.predicted(), ledger));
            cells.addAll(
                    List.of(criteria.withinLimits(trial), front.contains(trial), trial.failure(), versionOf(trial)));
            table.row(cells);
        }
        return table.text();
    }

    static String confirmation(TrialLog ledger) {
        List<String> header = new ArrayList<>(List.of("pair", "run"));
        ledger.measures().forEach(measure -> header.add("measured_" + measure.name()));
        header.addAll(List.of("failure", ModelVersion.KEY));
        CsvWriter table = new CsvWriter(header);
        int best = ledger.bestRun();
        for (int pair = 0; pair < ledger.challenger().size(); pair++) {
            table.row(freshRow(pair, 0, ledger.defaults().get(pair), ledger));
            table.row(freshRow(pair, best, ledger.challenger().get(pair), ledger));
        }
        return table.text();
    }

    private static List<Object> freshRow(int pair, int run, Trial trial, TrialLog ledger) {
        List<Object> cells = new ArrayList<>(List.of(pair, run));
        cells.addAll(cellsOf(trial.outputs(), ledger));
        cells.addAll(List.of(trial.failure(), versionOf(trial)));
        return cells;
    }

    private static Object versionOf(Trial trial) {
        return trial.modelVersion() == Trial.NO_MODEL ? "" : trial.modelVersion();
    }

    private static List<?> cellsOf(double[] outputs, TrialLog ledger) {
        return outputs.length == 0
                ? Collections.nCopies(ledger.measures().size(), "")
                : Arrays.stream(outputs)
                        .mapToObj(value -> new BigDecimal(value, DIGITS).stripTrailingZeros())
                        .toList();
    }
}
