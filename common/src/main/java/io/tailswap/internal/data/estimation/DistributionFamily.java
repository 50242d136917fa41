package io.tailswap.internal.data.estimation;

/**
 * Distributions that an increasing map turns into one symmetric standard form.
 *
 * <p><i>Parameters</i> are those of a scenario. <i>Coordinates</i> say the same without bounds and nearly
 * independently of each other, which suits both an optimiser and a normal prior.
 */
interface DistributionFamily {
    double standardise(double minutes, double[] parameters);

    double standardProbability(double standardised);

    double[] coordinates(double[] parameters);

    double[] parameters(double[] coordinates);

    /** How far each coordinate is taken to differ between similar routes or airports, as a standard deviation. */
    double[] spread();

    /** Of a sample that is not empty. It holds the median. */
    FitWindow window(MinuteHistogram sample);

    /** Rough parameters that {@link #admits} accepts, and under which all of the sample is possible. */
    double[] guess(MinuteHistogram sample);

    /** Whether a scenario may hold these parameters. */
    boolean admits(double[] parameters);

    /** The probability of being recorded as a minute from the first to the last. It keeps its digits in both tails. */
    default double mass(int first, int last, double[] parameters) {
        double low = standardise(first - 0.5, parameters);
        double high = standardise(last + 0.5, parameters);
        return low > 0
                ? standardProbability(-low) - standardProbability(-high)
                : standardProbability(high) - standardProbability(low);
    }
}
