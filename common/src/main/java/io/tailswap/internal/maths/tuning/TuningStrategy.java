package io.tailswap.internal.maths.tuning;

import java.util.List;

/**
 * How many runs to make, and how to balance exploration against exploitation. The values of both lists are spread
 * evenly over the batches.
 *
 * @param initialRuns the size of the first design, not counting the run of the defaults
 * @param batches Nb, the number of batches after that design
 * @param batchSize Np
 * @param focus σ: 0 fills the space, and a large value stays where the surrogates predict the best results
 * @param strictness σc: how strongly a predicted violation of a limit is penalised
 */
public record TuningStrategy(
        int initialRuns, int batches, int batchSize, Merit merit, List<Double> focus, List<Double> strictness) {
    /** The strategy of the thesis's experiments, except for the merit function. */
    public static final TuningStrategy USUAL = new TuningStrategy(
            10,
            18,
            5,
            Merit.POINTWISE,
            List.of(0.0, 0.0, 5.0, 5.0, 5.0, 10.0, 10.0, 20.0, 20.0, 50.0),
            List.of(0.0, 0.0, 2.0, 2.0, 2.0, 4.0, 4.0, 7.0, 7.0, 10.0));

    /** How a point's distance from earlier runs and its predicted quality are combined. */
    public enum Merit {
        /** NNQF: both are taken at the point. */
        POINTWISE,
        /** NQF: both are integrated around it, which draws fewer points to the edges. */
        NEIGHBOURHOOD
    }

    /** The total number of runs, including the run of the defaults. */
    public int runs() {
        return 1 + initialRuns + batches * batchSize;
    }

    /** σ and σc in one batch. */
    record BatchWeights(double focus, double strictness) {}

    BatchWeights weightsIn(int batch) {
        return new BatchWeights(entry(focus, batch), entry(strictness, batch));
    }

    /** Batches count from 1, after the design. */
    private double entry(List<Double> row, int batch) {
        double share = batches == 1 ? 1 : (batch - 1.0) / (batches - 1);
        return row.get((int) Math.round(share * (row.size() - 1)));
    }
}
