package io.tailswap.internal.maths.calibration;

import org.apache.commons.math3.util.FastMath;

/** The six tests of Rhodes-Leader 2020, section 7.4.2. A large statistic is evidence against uniformity. */
public enum UniformityTest {
    /** A², the squared gap between the empirical and the uniform distribution, weighted towards the ends. */
    ANDERSON_DARLING("anderson-darling", "Anderson–Darling"),
    /** D, the largest gap. */
    KOLMOGOROV_SMIRNOV("kolmogorov-smirnov", "Kolmogorov–Smirnov"),
    /** W², the squared gap. */
    CRAMER_VON_MISES("cramer-von-mises", "Cramér–von Mises"),
    /** U², the squared gap about its own mean. */
    WATSON("watson", "Watson"),
    /** The sum of the first two squared Legendre components. */
    NEYMAN_2("neyman-2", "Neyman smooth, order 2"),
    /** The sum of the first four squared Legendre components. */
    NEYMAN_4("neyman-4", "Neyman smooth, order 4");

    /** A rank of exactly 0 or 1 is moved inwards by this much, or the Anderson–Darling statistic would be infinite. */
    private static final double EDGE = 1e-6;

    private final String id;
    private final String title;

    UniformityTest(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** The name used in output files. */
    public String id() {
        return id;
    }

    /** The name shown to the user. */
    public String title() {
        return title;
    }

    /** The statistic of values sorted in ascending order, without a correction for the sample size. */
    double statistic(double[] sorted) {
        return switch (this) {
            case ANDERSON_DARLING -> andersonDarling(sorted);
            case KOLMOGOROV_SMIRNOV -> largestGap(sorted);
            case CRAMER_VON_MISES -> squaredGap(sorted);
            case WATSON -> squaredGap(sorted) - Legendre.sumOfSquares(sorted, 1) / 12;
            case NEYMAN_2 -> Legendre.sumOfSquares(sorted, 2);
            case NEYMAN_4 -> Legendre.sumOfSquares(sorted, 4);
        };
    }

    /**
     * The factor that makes the statistic's distribution nearly independent of the sample size, for large samples. Only
     * D needs one (Stephens 1970).
     */
    double scale(int size) {
        double root = Math.sqrt(size);
        return this == KOLMOGOROV_SMIRNOV ? root + 0.12 + 0.11 / root : 1;
    }

    private static double andersonDarling(double[] sorted) {
        int n = sorted.length;
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += (2.0 * i + 1) * (log(sorted[i]) + log(1 - sorted[n - 1 - i]));
        }
        return -n - sum / n;
    }

    private static double log(double distanceFromEnd) {
        return FastMath.log(distanceFromEnd == 0 ? EDGE : distanceFromEnd);
    }

    private static double largestGap(double[] sorted) {
        int n = sorted.length;
        double largest = 0;
        for (int i = 0; i < n; i++) {
            largest = Math.max(largest, Math.abs(sorted[i] - (i + 0.5) / n));
        }
        return largest + 0.5 / n;
    }

    private static double squaredGap(double[] sorted) {
        int n = sorted.length;
        double sum = 1 / (12.0 * n);
        for (int i = 0; i < n; i++) {
            double gap = sorted[i] - (i + 0.5) / n;
            sum += gap * gap;
        }
        return sum;
    }
}
