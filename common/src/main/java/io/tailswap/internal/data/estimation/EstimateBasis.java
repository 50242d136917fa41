package io.tailswap.internal.data.estimation;

/**
 * The data that an estimate is based on.
 *
 * @param sampleSize how many of the route's or airport's own records it used
 * @param lender where any borrowed information came from, in words; empty if nothing was borrowed
 */
public record EstimateBasis(long sampleSize, Source source, String lender) {
    /** With this many records, a route or an airport is estimated from its own records alone. */
    public static final int ENOUGH = 50;

    static final String SCENARIO = "the scenario";
    static final String POOL = "all airports";

    /** Whose records gave an estimate. */
    public enum Source {
        OWN,
        /** It has too few records of its own, or none, so the estimate also uses the lender's value. */
        BORROWED,
        /** There are no records: the value is the one that the scenario gave or implied. */
        DEFAULT
    }

    /** The basis of an estimate from this sample, which borrows from the lender if it is too small. */
    static EstimateBasis of(MinuteHistogram sample, String lender) {
        long size = Math.round(sample.total());
        if (size >= ENOUGH) {
            return new EstimateBasis(size, Source.OWN, "");
        }
        return new EstimateBasis(size, size == 0 && lender.equals(SCENARIO) ? Source.DEFAULT : Source.BORROWED, lender);
    }
}
