package io.tailswap.internal.data.estimation;

/** Flight times. The parameters are the median and the shape. */
record LogLogisticFamily() implements DistributionFamily {
    /** Just above the shape at which the mean ceases to exist. */
    static final double LEAST_SHAPE = 1.01;

    /** Records that all fall in one minute would otherwise drive the shape to infinity. */
    private static final double GREATEST_SHAPE = 1000;

    static double logOdds(double value, double median, double shape) {
        return value > 0 ? shape * StrictMath.log(value / median) : Double.NEGATIVE_INFINITY;
    }

    static double logistic(double logOdds) {
        return 1 / (1 + StrictMath.exp(-logOdds));
    }

    @Override
    public double standardise(double minutes, double[] parameters) {
        return logOdds(minutes, parameters[0], parameters[1]);
    }

    @Override
    public double standardProbability(double standardised) {
        return logistic(standardised);
    }

    @Override
    public double[] coordinates(double[] parameters) {
        return new double[] {StrictMath.log(parameters[0]), StrictMath.log(parameters[1])};
    }

    @Override
    public double[] parameters(double[] coordinates) {
        return new double[] {StrictMath.exp(coordinates[0]), StrictMath.exp(coordinates[1])};
    }

    @Override
    public double[] spread() {
        return new double[] {0.1, 0.35};
    }

    @Override
    public FitWindow window(MinuteHistogram sample) {
        int median = sample.quantile(0.5);
        return new FitWindow(Math.max(1, median / 3), 3 * median);
    }

    @Override
    public double[] guess(MinuteHistogram sample) {
        return new double[] {sample.quantile(0.5), 15};
    }

    @Override
    public boolean admits(double[] parameters) {
        return parameters[0] <= FitWindow.DAY && parameters[1] >= LEAST_SHAPE && parameters[1] <= GREATEST_SHAPE;
    }
}
