package io.tailswap.internal.simulator;

/** The mean wait in one runway queue, by the minute of joining it. It is smoothed over what our flights met on sampled days. */
final class WaitCurve {
    /** An observation counts for the minutes this near, and less the further they are. */
    private static final int REACH = 8;

    private final double[] sums;
    private final double[] weights;

    WaitCurve(int minutes) {
        sums = new double[minutes];
        weights = new double[minutes];
    }

    void observe(double joined, double wait) {
        if (joined >= 0 && joined < sums.length) {
            sums[(int) joined] += wait;
            weights[(int) joined]++;
        }
    }

    /** By minute. A minute with no observation near it has the value of the one before. */
    double[] means() {
        double[] means = new double[sums.length];
        for (int minute = 0; minute < means.length; minute++) {
            double sum = 0;
            double weight = 0;
            for (int near = Math.max(0, minute - REACH); near <= Math.min(means.length - 1, minute + REACH); near++) {
                int closeness = REACH + 1 - Math.abs(near - minute);
                sum += closeness * sums[near];
                weight += closeness * weights[near];
            }
            means[minute] = weight > 0 ? sum / weight : minute > 0 ? means[minute - 1] : 0;
        }
        return means;
    }
}
