package io.tailswap.internal.data.estimation;

import java.util.Arrays;

/** A distribution, with the records that it was fitted to. */
public final class FittedDistribution {
    private final DistributionFamily family;
    private final FitWindow window;
    private final MinuteHistogram sample;
    private final long leftOut;
    private final EstimateBasis basis;
    private final double[] parameters;
    private final double[] errors;

    /**
     * With enough records, maximises the likelihood. With fewer, shrinks the estimate towards the lender's parameters,
     * more strongly the fewer there are. With none, uses the lender's parameters.
     */
    FittedDistribution(DistributionFamily family, MinuteHistogram records, String lender, double... lent) {
        this.family = family;
        window = records.isEmpty() ? FitWindow.EVERYTHING : family.window(records);
        sample = records.between(window.first(), window.last());
        leftOut = Math.round(records.total() - sample.total());
        basis = EstimateBasis.of(sample, lender);
        if (sample.isEmpty()) {
            parameters = lent.clone();
            errors = new double[lent.length];
            Arrays.fill(errors, Double.NaN);
        } else {
            Likelihood likelihood =
                    new Likelihood(family, window, sample, lent, basis.source() == EstimateBasis.Source.OWN ? 0 : 1);
            parameters = likelihood.maximise();
            errors = likelihood.standardErrors(parameters);
        }
    }

    public EstimateBasis basis() {
        return basis;
    }

    /** The records that were used. */
    public MinuteHistogram sample() {
        return sample;
    }

    /** The number of records excluded as outliers. */
    public long leftOut() {
        return leftOut;
    }

    /** The share of the sample that the distribution expects up to and including a minute. */
    public double expectedUpTo(int minute) {
        return minute < window.first()
                ? 0
                : family.mass(window.first(), Math.min(minute, window.last()), parameters)
                        / family.mass(window.first(), window.last(), parameters);
    }

    /** The Kolmogorov-Smirnov distance from the sample, at the edges of the minutes. */
    public double distance() {
        double counted = 0;
        double distance = 0;
        for (int minute : sample.minutes()) {
            distance = Math.max(distance, Math.abs(counted / sample.total() - expectedUpTo(minute - 1)));
            counted += sample.count(minute);
            distance = Math.max(distance, Math.abs(counted / sample.total() - expectedUpTo(minute)));
        }
        return distance;
    }

    double parameter(int index) {
        return parameters[index];
    }

    double error(int index) {
        return errors[index];
    }

    double[] parameters() {
        return parameters.clone();
    }
}
