package io.tailswap.internal.data.estimation;

import org.apache.commons.math3.special.Erf;

/**
 * Arrival delays and turns. The parameters are the mean and the standard deviation before truncation.
 *
 * @param least the minute at which the distribution is truncated. The mean may not fall below it. Otherwise it would
 *     tend to minus infinity for turns that are more skewed than a half-normal distribution.
 */
record NormalFamily(int least) implements DistributionFamily {
    static final NormalFamily UNTRUNCATED = new NormalFamily(-FitWindow.DAY);

    private static final double LEAST_DEVIATION = 0.1;

    @Override
    public double standardise(double minutes, double[] parameters) {
        return (minutes - parameters[0]) / parameters[1];
    }

    @Override
    public double standardProbability(double standardised) {
        return Erf.erfc(-standardised / Math.sqrt(2)) / 2;
    }

    @Override
    public double[] coordinates(double[] parameters) {
        return new double[] {parameters[0], StrictMath.log(Math.max(LEAST_DEVIATION, parameters[1]))};
    }

    @Override
    public double[] parameters(double[] coordinates) {
        return new double[] {coordinates[0], StrictMath.exp(coordinates[1])};
    }

    @Override
    public double[] spread() {
        return new double[] {5, 0.3};
    }

    /** The truncation point within the lowest minute is unknown, so the window starts after that minute if possible. */
    @Override
    public FitWindow window(MinuteHistogram sample) {
        FitWindow fences = FitWindow.fences(sample);
        return new FitWindow(Math.max(fences.first(), Math.min(least + 1, sample.quantile(0.5))), fences.last());
    }

    @Override
    public double[] guess(MinuteHistogram sample) {
        return new double[] {
            Math.max(least + 1, sample.quantile(0.5)), 2 + (sample.quantile(1) - sample.quantile(0)) / 6.0
        };
    }

    @Override
    public boolean admits(double[] parameters) {
        return parameters[0] >= least
                && parameters[0] <= FitWindow.DAY
                && parameters[1] >= LEAST_DEVIATION
                && parameters[1] <= FitWindow.DAY;
    }
}
