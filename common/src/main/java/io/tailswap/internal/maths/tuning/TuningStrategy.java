package io.tailswap.internal.maths.tuning;

import java.util.List;

/**
 * How many runs to make, and how boldly to choose them. Both lists are stretched evenly over the batches.
 *
 * @param initialRuns in the first design, beside the defaults
 * @param batches after that design, Nb
 * @param batchSize Np
 * @param focus σ: 0 fills the space, and a large value stays where the surrogates expect the best
 * @param strictness σc: how much a predicted breach of a limit deters
 */
public record TuningStrategy(
        int initialRuns, int batches, int batchSize, Merit merit, List<Double> focus, List<Double> strictness) {
    /** That of the thesis's experiments, but for the merit function. */
    public static final TuningStrategy USUAL = new TuningStrategy(
            10,
            18,
            5,
            Merit.POINTWISE,
            List.of(0.0, 0.0, 5.0, 5.0, 5.0, 10.0, 10.0, 20.0, 20.0, 50.0),
            List.of(0.0, 0.0, 2.0, 2.0, 2.0, 4.0, 4.0, 7.0, 7.0, 10.0));

    /** How a point's novelty and promise are joined. */
    public enum Merit {
        /** NNQF: both are taken at the point. */
        POINTWISE,
        /** NQF: both are integrated around it, which draws fewer points to the edges. */
        NEIGHBOURHOOD
    }

    /** The runs in all, with that of the defaults. */
    public int runs() {
        return 1 + initialRuns + batches * batchSize;
    }

    /** σ and σc in one batch. */
    record Mood(double focus, double strictness) {}

    Mood moodIn(int batch) {
        return new Mood(entry(focus, batch), entry(strictness, batch));
    }

    /** Batches count from 1, after the design. */
    private double entry(List<Double> row, int batch) {
        double share = batches == 1 ? 1 : (batch - 1.0) / (batches - 1);
        return row.get((int) Math.round(share * (row.size() - 1)));
    }
}
