package io.tailswap.internal.data.estimation;

/**
 * What an estimate rests on.
 *
 * @param sampleSize how many of the route's or airport's own records it used
 * @param lender in words, where the rest came from; empty if there is no rest
 */
public record EstimateBasis(long sampleSize, Source source, String lender) {
    /** With this many records of its own, a route or an airport borrows nothing. */
    public static final int ENOUGH = 50;

    static final String SCENARIO = "the scenario";
    static final String POOL = "all airports";

    /** Whose records gave an estimate. */
    public enum Source {
        OWN,
        /** Too few of its own, or none, made up with a lender's value. */
        BORROWED,
        /** None at all: the value is the one that the scenario gave or implied. */
        DEFAULT
    }

    /** Of a sample that has this lender to fall back on. */
    static EstimateBasis of(MinuteHistogram sample, String lender) {
        long size = Math.round(sample.total());
        if (size >= ENOUGH) {
            return new EstimateBasis(size, Source.OWN, "");
        }
        return new EstimateBasis(size, size == 0 && lender.equals(SCENARIO) ? Source.DEFAULT : Source.BORROWED, lender);
    }
}
