package io.tailswap.internal.data.estimation;

/** Departure delays. The parameters are the shift, and the median and the shape of the time that is added to it. */
record ShiftedLogLogisticFamily() implements DistributionFamily {
    /** The shift must lie below every record, so a few very early departures would decide it alone. */
    private static final double EARLIEST_SHARE = 0.005;

    /** Symmetric delays would otherwise drive the shift to minus infinity. */
    private static final double LEAST_SHIFT = -FitWindow.DAY / 2.0;

    @Override
    public double standardise(double minutes, double[] parameters) {
        return LogLogisticFamily.logOdds(minutes - parameters[0], parameters[1], parameters[2]);
    }

    @Override
    public double standardProbability(double standardised) {
        return LogLogisticFamily.logistic(standardised);
    }

    /** The centre, the width at the centre and the skew. The data determine these much better than the parameters. */
    @Override
    public double[] coordinates(double[] parameters) {
        return new double[] {
            parameters[0] + parameters[1], StrictMath.log(parameters[1] / parameters[2]), StrictMath.log(parameters[2])
        };
    }

    @Override
    public double[] parameters(double[] coordinates) {
        double median = StrictMath.exp(coordinates[1] + coordinates[2]);
        return new double[] {coordinates[0] - median, median, StrictMath.exp(coordinates[2])};
    }

    @Override
    public double[] spread() {
        return new double[] {3, 0.3, 0.2};
    }

    @Override
    public FitWindow window(MinuteHistogram sample) {
        int first = sample.total() * EARLIEST_SHARE > 1 ? sample.quantile(EARLIEST_SHARE) : -FitWindow.DAY;
        return new FitWindow(Math.max(first, FitWindow.fences(sample).first()), FitWindow.DAY);
    }

    @Override
    public double[] guess(MinuteHistogram sample) {
        double shift = sample.quantile(0) - 2;
        return new double[] {shift, sample.quantile(0.5) - shift, 2.5};
    }

    @Override
    public boolean admits(double[] parameters) {
        return parameters[0] >= LEAST_SHIFT && parameters[1] >= 0.1 && parameters[2] >= LogLogisticFamily.LEAST_SHAPE;
    }
}
