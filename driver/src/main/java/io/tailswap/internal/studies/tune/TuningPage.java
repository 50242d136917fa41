package io.tailswap.internal.studies.tune;

import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.maths.tuning.Confirmation;
import io.tailswap.internal.maths.tuning.Kpi;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.maths.tuning.Trial;
import io.tailswap.internal.studies.tune.definition.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.jspecify.annotations.Nullable;

/** A tuning study's report.html. */
final class TuningPage {
    private static final Page PAGE = new Page("/io/tailswap/internal/studies/tune", List.of("plots.js", "main.js"));

    /** Two points always correlate perfectly. */
    private static final int LEAST_TO_CORRELATE = 3;

    /** The correlations have a row for each parameter and then each output, and a column for each output. */
    record View(
            String title,
            String verdict,
            List<String> cautions,
            int best,
            List<ParameterView> parameters,
            List<OutputView> outputs,
            List<RunView> runs,
            List<Comparison> confirmation,
            List<List<@Nullable Double>> correlations) {}

    record ParameterView(String name, String range, boolean log, boolean whole) {}

    record OutputView(String name, Kpi.Goal goal, String aim, double[] limits) {}

    record RunView(Trial trial, List<String> texts, boolean feasible, boolean front) {}

    record Comparison(double defaults, double best, double halfWidth) {}

    private TuningPage() {}

    static String html(String title, TrialLog log, boolean finished) {
        List<Trial> front = log.criteria().front(log.trials());
        return PAGE.html(new View(
                title,
                finished ? TuningSummary.of(log) : "The study is not finished, and nothing is confirmed yet.",
                finished ? TuningSummary.cautions(log) : TuningSummary.versionCautions(log),
                log.bestRun(),
                log.parameters().stream()
                        .map(each -> new ParameterView(
                                each.name(),
                                Tuning.range(each),
                                each.logarithmic(),
                                each.type() != Parameter.Type.REAL))
                        .toList(),
                log.measures().stream().map(TuningPage::viewOf).toList(),
                log.trials().stream()
                        .map(trial -> new RunView(
                                trial,
                                log.space().texts(trial.values()),
                                log.criteria().withinLimits(trial),
                                front.contains(trial)))
                        .toList(),
                log.confirmation().map(Confirmation::pairs).orElse(List.of()).stream()
                        .map(pair -> new Comparison(
                                pair.defaults().mean(),
                                pair.challenger().mean(),
                                pair.differences().halfWidth()))
                        .toList(),
                correlations(log)));
    }

    private static OutputView viewOf(Kpi measure) {
        double[] limits = DoubleStream.of(measure.atLeast(), measure.atMost())
                .filter(Double::isFinite)
                .toArray();
        return new OutputView(measure.name(), measure.goal(), Tuning.words(measure), limits);
    }

    private static List<List<@Nullable Double>> correlations(TrialLog log) {
        List<double[]> outputs = columns(log, Trial::outputs, log.measures().size());
        List<List<@Nullable Double>> rows = new ArrayList<>();
        for (double[] one : Stream.concat(
                        columns(log, Trial::values, log.parameters().size()).stream(), outputs.stream())
                .toList()) {
            List<@Nullable Double> row = new ArrayList<>();
            for (double[] other : outputs) {
                double correlation = one.length < LEAST_TO_CORRELATE
                        ? Double.NaN
                        : new SpearmansCorrelation().correlation(one, other);
                row.add(Double.isNaN(correlation) ? null : correlation);
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<double[]> columns(TrialLog log, Function<Trial, double[]> part, int width) {
        return IntStream.range(0, width)
                .mapToObj(column -> log.trials().stream()
                        .filter(Trial::succeeded)
                        .mapToDouble(trial -> part.apply(trial)[column])
                        .toArray())
                .toList();
    }
}
