package io.tailswap.internal.maths.calibration;

/** What is wrong with the forecasts, if anything. High ranks mean that the forecasts are too low. */
public enum CalibrationVerdict {
    NO_FAULT("no evidence of a fault", "the outcomes fall among the forecasts much as chance would place them"),
    TOO_LOW("too low", "the outcomes tend to lie above what was forecast"),
    TOO_HIGH("too high", "the outcomes tend to lie below what was forecast"),
    TOO_NARROW("too narrow", "the outcomes fall in the tails of the forecasts more often than they should"),
    TOO_WIDE("too wide", "the outcomes fall near the middle of the forecasts more often than they should"),
    MISSHAPEN("misshapen", "the outcomes do not follow the forecasts, though neither level nor spread is clearly off");

    /** A specific fault is reported only if its standard score is at least this large. */
    private static final double SCORE_THRESHOLD = 1.96;

    private final String words;
    private final String meaning;

    CalibrationVerdict(String words, String meaning) {
        this.words = words;
        this.meaning = meaning;
    }

    /** The verdict in a few words, such as "too low". */
    public String words() {
        return words;
    }

    /** The verdict and its meaning, as a full sentence. */
    public String sentence() {
        return (this == NO_FAULT ? "There is " : "The forecasts are ") + words + ": " + meaning + ".";
    }

    /** The fault with the highest standard score, for ranks that are known not to be uniform. */
    static CalibrationVerdict faultOf(double[] ranks) {
        double shift = Legendre.component(ranks, 1);
        double spread = Legendre.component(ranks, 2);
        // Ranks that gather at one end are also far from the middle. Subtract that effect of the shift, so that only
        // the spread around their own mean counts as evidence of narrow forecasts.
        double ownSpread = spread - shift * shift * Math.sqrt(1.25 / ranks.length);
        double highest = Math.max(Math.abs(shift), Math.max(ownSpread, -spread));
        if (highest == Math.abs(shift)) {
            // One or two ranks can never reach the usual threshold, so it is lowered for them.
            boolean clear = highest >= Math.min(SCORE_THRESHOLD, Math.sqrt(ranks.length));
            return clear ? (shift > 0 ? TOO_LOW : TOO_HIGH) : MISSHAPEN;
        }
        if (highest < SCORE_THRESHOLD) {
            return MISSHAPEN;
        }
        return ownSpread > -spread ? TOO_NARROW : TOO_WIDE;
    }
}
