package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** What makes one run better than another: limits first, then one or two objectives. */
public record TuningCriteria(List<Kpi> measures) {
    public TuningCriteria {
        measures = List.copyOf(measures);
        long objectives = measures.stream()
                .filter(measure -> measure.goal() != Kpi.Goal.WATCH)
                .count();
        if (objectives < 1 || objectives > 2) {
            throw new IllegalArgumentException("there are " + objectives + " objectives, but must be one or two");
        }
    }

    /** The indices of the measures that are objectives. */
    public int[] objectives() {
        return IntStream.range(0, measures.size())
                .filter(m -> measures.get(m).goal() != Kpi.Goal.WATCH)
                .toArray();
    }

    public boolean withinLimits(Trial trial) {
        return trial.succeeded()
                && IntStream.range(0, measures.size())
                        .allMatch(m -> measures.get(m).excess(trial.outputs()[m]) == 0);
    }

    /** The runs within the limits that no other such run dominates. */
    public List<Trial> front(List<Trial> trials) {
        List<Trial> feasible = trials.stream().filter(this::withinLimits).toList();
        return feasible.stream()
                .filter(trial -> feasible.stream().noneMatch(other -> dominates(other, trial)))
                .toList();
    }

    /**
     * The best run by the first objective, among those within the limits or else the nearest to them. If the defaults
     * are within the limits, only a run that dominates them can replace them.
     *
     * @param trials the first is the run of the defaults, and at least one has succeeded
     */
    public Trial best(List<Trial> trials) {
        Trial defaults = trials.get(0);
        ToDoubleFunction<double[]> violation = violationAmong(trials);
        Comparator<Trial> order = Comparator.comparingDouble(trial -> violation.applyAsDouble(trial.outputs()));
        for (int m : objectives()) {
            order = order.thenComparingDouble(trial -> loss(trial.outputs(), m));
        }
        return trials.stream()
                .filter(Trial::succeeded)
                .filter(trial -> !withinLimits(defaults) || (withinLimits(trial) && dominates(trial, defaults)))
                .min(order)
                .orElse(defaults);
    }

    /**
     * Sums how far outputs lie beyond their limits, each in hundredths of its range among some runs. The thesis leaves
     * them in their own units, so that the largest unit would decide.
     */
    ToDoubleFunction<double[]> violationAmong(List<Trial> trials) {
        double[] units = Vectors.of(measures.size(), m -> {
            DoubleSummaryStatistics seen = trials.stream()
                    .filter(Trial::succeeded)
                    .mapToDouble(trial -> trial.outputs()[m])
                    .summaryStatistics();
            return seen.getMax() > seen.getMin() ? (seen.getMax() - seen.getMin()) / 100 : 1;
        });
        return outputs -> {
            double sum = 0;
            for (int m = 0; m < units.length; m++) {
                sum += measures.get(m).excess(outputs[m]) / units[m];
            }
            return sum;
        };
    }

    double loss(double[] outputs, int measure) {
        return measures.get(measure).loss(outputs[measure]);
    }

    private boolean dominates(Trial one, Trial other) {
        double[] gains = Arrays.stream(objectives())
                .mapToDouble(m -> loss(other.outputs(), m) - loss(one.outputs(), m))
                .toArray();
        return Arrays.stream(gains).allMatch(gain -> gain >= 0)
                && Arrays.stream(gains).anyMatch(gain -> gain > 0);
    }
}
