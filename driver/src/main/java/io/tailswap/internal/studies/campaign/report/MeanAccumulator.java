package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.stats.Bootstrap;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The means of some quantities over all runs, with intervals from the sampled runs.
 *
 * <p>Runs of one macro-replication share their random numbers, whatever their plan. They are therefore not independent,
 * and count together as one observation.
 */
final class MeanAccumulator {
    private final Sums all;
    private final Sums sampled;
    private final SortedMap<Integer, Sums> byMacroReplication = new TreeMap<>();
    private final int quantities;

    MeanAccumulator(int quantities) {
        this.quantities = quantities;
        this.all = new Sums(quantities);
        this.sampled = new Sums(quantities);
    }

    void add(IndexedRun run, double... values) {
        if (run.sampled()) {
            addSampled(run.outcome().macroReplication(), values);
        } else {
            all.add(values);
        }
    }

    void addSampled(int macroReplication, double... values) {
        all.add(values);
        sampled.add(values);
        byMacroReplication
                .computeIfAbsent(macroReplication, absent -> new Sums(quantities))
                .add(values);
    }

    long count() {
        return all.count;
    }

    /** NaN if nothing was added. */
    double mean(int quantity) {
        return all.mean(quantity);
    }

    /**
     * A row for each sampled macro-replication: the means of its runs. Where failures leave unequal numbers of runs, a
     * row's distance from the overall mean is weighted by its number, as in the linearisation of a ratio.
     */
    double[][] observations() {
        return byMacroReplication.values().stream().map(this::observation).toArray(double[][]::new);
    }

    private double[] observation(Sums sums) {
        double weight = (double) sums.count * byMacroReplication.size() / sampled.count;
        double[] row = new double[quantities];
        Arrays.setAll(row, i -> weight * sums.mean(i) + (1 - weight) * sampled.mean(i));
        return row;
    }

    List<MeanEstimate> estimates(RandomKey key) {
        IntStream each = IntStream.range(0, quantities);
        if (byMacroReplication.size() < Bootstrap.LEAST_OBSERVATIONS) {
            return each.mapToObj(i -> MeanEstimate.of(mean(i))).toList();
        }
        List<Bootstrap.Interval> intervals = Bootstrap.ofMeans(observations(), key.sequence());
        return each.mapToObj(i -> MeanEstimate.of(mean(i), intervals.get(i))).toList();
    }

    private static final class Sums {
        private final double[] totals;
        private long count;

        Sums(int quantities) {
            totals = new double[quantities];
        }

        void add(double[] values) {
            count++;
            Arrays.setAll(totals, i -> totals[i] + values[i]);
        }

        double mean(int quantity) {
            return totals[quantity] / count;
        }
    }
}
