package io.tailswap.internal.data.estimation;

/**
 * Distributions that an increasing map turns into one symmetric standard form.
 *
 * <p><i>Parameters</i> are those of a scenario. <i>Coordinates</i> are a transformation of them that is unbounded and
 * nearly uncorrelated, which suits both an optimiser and a normal prior.
 */
interface DistributionFamily {
    double standardise(double minutes, double[] parameters);

    double standardProbability(double standardised);

    double[] coordinates(double[] parameters);

    double[] parameters(double[] coordinates);

    /** The prior standard deviation of each coordinate between similar routes or airports. */
    double[] spread();

    /** The window to fit for a sample that is not empty. It contains the sample's median. */
    FitWindow window(MinuteHistogram sample);

    /** Rough parameters that {@link #admits} accepts, and under which all of the sample is possible. */
    double[] guess(MinuteHistogram sample);

    /** Whether a scenario may hold these parameters. */
    boolean admits(double[] parameters);

    /** The probability of a recorded minute from {@code first} to {@code last}. It is accurate in both tails. */
    default double mass(int first, int last, double[] parameters) {
        double low = standardise(first - 0.5, parameters);
        double high = standardise(last + 0.5, parameters);
        return low > 0
                ? standardProbability(-low) - standardProbability(-high)
                : standardProbability(high) - standardProbability(low);
    }
}
