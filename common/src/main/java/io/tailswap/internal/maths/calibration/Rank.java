package io.tailswap.internal.maths.calibration;

/**
 * Where an observation falls among the simulated values that forecast it.
 *
 * @param below how many simulated values are less than the observation
 * @param tied how many equal it
 * @param size how many there are
 */
public record Rank(int below, int tied, int size) {
    /** Only exactly equal values tie, so the caller should round both arguments in the same way. */
    public static Rank of(double observed, double[] simulated) {
        if (Double.isNaN(observed) || simulated.length == 0) {
            throw new IllegalArgumentException("cannot rank %s among %s values".formatted(observed, simulated.length));
        }
        int below = 0;
        int tied = 0;
        for (double value : simulated) {
            below += value < observed ? 1 : 0;
            tied += value == observed ? 1 : 0;
        }
        return new Rank(below, tied, simulated.length);
    }

    /**
     * The rank as a number u strictly between 0 and 1, in place of Rhodes-Leader 2020, equation 7.3.3.
     *
     * <p>If the observation and the N simulated values share a distribution, each of its N + 1 possible positions among
     * them is equally likely. Each position maps to an equal part of the unit interval. With ties, u is uniform over
     * all the tied positions. So u is exactly uniform, for any N and for discrete distributions too.
     *
     * @param draw uniform on (0, 1), and independent of the draw of every other observation
     */
    public double randomised(double draw) {
        return Math.min((below + draw * (tied + 1)) / (size + 1), Math.nextDown(1.0));
    }
}
