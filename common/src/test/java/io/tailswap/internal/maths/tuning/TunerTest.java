package io.tailswap.internal.maths.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.maths.tuning.Kpi.Goal;
import io.tailswap.internal.maths.tuning.TuningStrategy.Merit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The whole method on functions with known answers. Seeds are fixed, so no test can raise a false alarm. The figures
 * that the manual gives are printed.
 */
class TunerTest {
    private static final int REPETITIONS = 20;
    private static final List<Double> FOCUS = List.of(0.0, 10.0, 50.0);
    private static final List<Double> STRICTNESS = List.of(2.0, 4.0, 10.0);
    private static final Kpi COST = Kpi.unlimited("cost", Goal.MINIMISE);

    /** Defaults outside the ranges take no part in the fit, so the method gets no more runs than in the thesis. */
    private static final ParameterSpace BRANIN = new ParameterSpace(List.of(real(-5, 10), real(0, 15)));

    /** The figures are an independent implementation's. A median of 20 varies by nearly a quarter with the seeds. */
    @ParameterizedTest
    @CsvSource({"POINTWISE, 0.72, 1.60", "NEIGHBOURHOOD, 0.80, 1.01"})
    void findsBraninsMinimumIn25Runs(Merit merit, double median, double ninetieth) {
        Sample best = bestOnBranin(merit, FOCUS);

        assertThat(best.quantile(0)).isGreaterThan(0.397);
        assertThat(best.quantile(0.5)).isLessThan(1.25 * median);
        assertThat(best.quantile(0.9)).isLessThan(1.25 * ninetieth);
    }

    @Test
    void fillingTheSpaceDoesWorse() {
        assertThat(bestOnBranin(Merit.POINTWISE, List.of(0.0)).quantile(0.5)).isGreaterThan(1.2);
    }

    @Test
    void keepsToLimitsOnBranin() {
        TuningCriteria criteria = new TuningCriteria(List.of(COST, atMost(0), atMost(10)));
        TuningStrategy strategy = new TuningStrategy(10, 3, 5, Merit.POINTWISE, FOCUS, STRICTNESS);
        List<List<Trial>> studies = repeat(BRANIN, criteria, strategy, x ->
                new double[] {branin(x), (x[0] - 1) * (x[0] - 1) / 2 - x[1], x[1] + 1.5 * x[0]});

        Sample best =
                figure("constrained", studies, trials -> criteria.best(trials).outputs()[0]);
        Sample feasible = figure("feasible of 15", studies, trials ->
                (double) chosen(trials).filter(criteria::withinLimits).count());

        assertThat(studies).allMatch(trials -> criteria.withinLimits(criteria.best(trials)));
        assertThat(best.quantile(0.5)).isLessThan(1.25 * 0.48);
        assertThat(best.quantile(0.9)).isLessThan(1.25 * 0.88);
        assertThat(feasible.quantile(0.5)).isGreaterThanOrEqualTo(11);
    }

    @Test
    void approximatesTheFrontOfZdt1In20Runs() {
        TuningCriteria criteria = new TuningCriteria(List.of(COST, COST));
        ParameterSpace cube =
                new ParameterSpace(Collections.nCopies(3, new Parameter("x", Parameter.Type.REAL, 0, 1, 2, false)));
        TuningStrategy strategy = new TuningStrategy(10, 2, 5, Merit.POINTWISE, List.of(10.0, 50.0), STRICTNESS);
        List<List<Trial>> studies = repeat(cube, criteria, strategy, x -> {
            double g = 1 + 9 * (x[1] + x[2]) / 2;
            return new double[] {x[0], g * (1 - Math.sqrt(x[0] / g))};
        });

        Sample share = figure("ZDT1", studies, trials -> shareOfZdt1(criteria.front(trials)));

        assertThat(share.quantile(0.5)).isBetween(0.75, 1.0);
    }

    @Test
    void findsTheBestIntegersAndBooleansAmongThoseAllowed() {
        ParameterSpace space = new ParameterSpace(List.of(
                new Parameter("n", Parameter.Type.INTEGER, 0, 12, 0, false),
                new Parameter("on", Parameter.Type.BOOLEAN, 0, 1, 0, false),
                new Parameter("rate", Parameter.Type.REAL, 0.0001, 1, 1, true)));
        TuningCriteria criteria = new TuningCriteria(List.of(Kpi.unlimited("gain", Goal.MAXIMISE)));
        TuningStrategy strategy =
                new TuningStrategy(8, 8, 4, Merit.POINTWISE, TuningStrategy.USUAL.focus(), STRICTNESS);

        List<Trial> trials = run(new Tuner(space, criteria, strategy, x -> x[0] <= 7, 1), x ->
                new double[] {5 * x[1] - Math.pow(x[0] - 9, 2) - 3 * Math.pow(Math.log10(x[2]) + 2, 2)});

        assertThat(trials).hasSize(41).allMatch(trial -> trial.values()[0] <= 7 && trial.values()[0] % 1 == 0);
        assertThat(criteria.best(trials).values()).startsWith(7, 1);
        assertThat(criteria.best(trials).values()[2]).isBetween(0.005, 0.02);
    }

    @ParameterizedTest
    @EnumSource(Merit.class)
    void runsEachPointOfASmallSpaceOnce(Merit merit) {
        ParameterSpace space = new ParameterSpace(List.of(
                new Parameter("n", Parameter.Type.INTEGER, 1, 4, 2, false),
                new Parameter("on", Parameter.Type.BOOLEAN, 0, 1, 0, false)));
        TuningStrategy strategy = new TuningStrategy(3, 3, 3, merit, FOCUS, STRICTNESS);

        List<Trial> trials =
                run(new Tuner(space, new TuningCriteria(List.of(COST)), strategy, x -> true, 1), x -> new double[] {1});

        assertThat(trials)
                .extracting(trial -> Arrays.toString(trial.values()))
                .hasSize(8)
                .doesNotHaveDuplicates();
    }

    @Test
    void goesOnWhenMostRunsFail() {
        TuningCriteria criteria = new TuningCriteria(List.of(COST));
        TuningStrategy strategy = new TuningStrategy(3, 6, 5, Merit.POINTWISE, FOCUS, STRICTNESS);

        List<Trial> trials = run(
                new Tuner(BRANIN, criteria, strategy, x -> true, 1),
                x -> x[0] > 6 && x[1] < 6 ? new double[] {branin(x)} : new double[0]);

        assertThat(trials)
                .extracting(trial -> Arrays.toString(trial.values()))
                .hasSize(34)
                .doesNotHaveDuplicates();
        assertThat(criteria.best(trials).succeeded()).isTrue();
    }

    @Test
    void nearsALimitThatCannotBeMet() {
        TuningCriteria criteria = new TuningCriteria(List.of(COST, atMost(-1000)));
        TuningStrategy strategy = new TuningStrategy(5, 2, 3, Merit.POINTWISE, FOCUS, STRICTNESS);

        List<Trial> trials =
                run(new Tuner(BRANIN, criteria, strategy, x -> true, 1), x -> new double[] {branin(x), -x[0] - x[1]});

        assertThat(criteria.best(trials).values()).containsExactly(new double[] {10, 15}, within(0.3));
    }

    private static Sample bestOnBranin(Merit merit, List<Double> focus) {
        TuningCriteria criteria = new TuningCriteria(List.of(COST));
        TuningStrategy strategy = new TuningStrategy(10, 3, 5, merit, focus, STRICTNESS);
        return figure(
                merit + " " + focus,
                repeat(BRANIN, criteria, strategy, x -> new double[] {branin(x)}),
                trials -> criteria.best(trials).outputs()[0]);
    }

    /** The area that some runs dominate below (1, 1), as a share of the true front's 2/3. */
    private static double shareOfZdt1(List<Trial> front) {
        double area = 0;
        double ceiling = 1;
        for (double[] point : front.stream()
                .map(Trial::outputs)
                .sorted(Comparator.comparingDouble(f -> f[0]))
                .toList()) {
            area += Math.max(0, 1 - point[0]) * Math.max(0, ceiling - point[1]);
            ceiling = Math.min(ceiling, point[1]);
        }
        return area * 1.5;
    }

    private static Sample figure(String name, List<List<Trial>> studies, ToDoubleFunction<List<Trial>> figure) {
        Sample sample = Sample.of(studies.stream().mapToDouble(figure).toArray());
        System.out.printf(
                Locale.ROOT,
                "%s: 10%% %.2f, median %.2f, 90%% %.2f%n",
                name,
                sample.quantile(0.1),
                sample.quantile(0.5),
                sample.quantile(0.9));
        return sample;
    }

    private static List<List<Trial>> repeat(
            ParameterSpace space, TuningCriteria criteria, TuningStrategy strategy, UnaryOperator<double[]> program) {
        return IntStream.rangeClosed(1, REPETITIONS)
                .mapToObj(seed -> run(new Tuner(space, criteria, strategy, x -> true, seed), program))
                .toList();
    }

    private static List<Trial> run(Tuner tuner, UnaryOperator<double[]> program) {
        List<Trial> trials = new ArrayList<>();
        for (int batch = 0; batch <= tuner.strategy().batches(); batch++) {
            for (Tuner.Proposal next : tuner.propose(batch, trials)) {
                double[] outputs = tuner.space().covers(next.values()) ? program.apply(next.values()) : new double[0];
                trials.add(new Trial(batch, next.values(), next.predicted(), outputs, ""));
            }
        }
        return trials;
    }

    private static Stream<Trial> chosen(List<Trial> trials) {
        return trials.stream().filter(trial -> trial.batch() > 0);
    }

    private static double branin(double[] x) {
        double valley = x[1] - 5.1 * x[0] * x[0] / (4 * Math.PI * Math.PI) + 5 * x[0] / Math.PI - 6;
        return valley * valley + 10 * (1 - 1 / (8 * Math.PI)) * Math.cos(x[0]) + 10;
    }

    private static Parameter real(double least, double most) {
        return new Parameter("x", Parameter.Type.REAL, least, most, most + 1, false);
    }

    private static Kpi atMost(double limit) {
        return new Kpi("limited", Goal.WATCH, Double.NEGATIVE_INFINITY, limit);
    }
}
