package io.tailswap.internal.maths.calibration;

/** What is wrong with the forecasts, if anything. Outcomes that rank high mean forecasts that are too low. */
public enum CalibrationVerdict {
    NO_FAULT("no evidence of a fault", "the outcomes fall among the forecasts much as chance would place them"),
    TOO_LOW("too low", "the outcomes tend to lie above what was forecast"),
    TOO_HIGH("too high", "the outcomes tend to lie below what was forecast"),
    TOO_NARROW("too narrow", "the outcomes fall in the tails of the forecasts more often than they should"),
    TOO_WIDE("too wide", "the outcomes fall near the middle of the forecasts more often than they should"),
    MISSHAPEN("misshapen", "the outcomes do not follow the forecasts, though neither level nor spread is clearly off");

    /** A score names a fault only if it lies this many standard deviations out. */
    private static final double CLEAR = 1.96;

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

    /** A full sentence, which says what it is that is too low. */
    public String sentence() {
        return (this == NO_FAULT ? "There is " : "The forecasts are ") + words + ": " + meaning + ".";
    }

    /** The fault with the highest standard score, for ranks that are known not to be uniform. */
    static CalibrationVerdict faultOf(double[] ranks) {
        double shift = Legendre.component(ranks, 1);
        double spread = Legendre.component(ranks, 2);
        // Ranks piled at one end are far from the middle too. Only their spread about their own mean shows narrowness.
        double ownSpread = spread - shift * shift * Math.sqrt(1.25 / ranks.length);
        double highest = Math.max(Math.abs(shift), Math.max(ownSpread, -spread));
        if (highest == Math.abs(shift)) {
            // One or two values cannot score clearly, however far out they lie.
            boolean clear = highest >= Math.min(CLEAR, Math.sqrt(ranks.length));
            return clear ? (shift > 0 ? TOO_LOW : TOO_HIGH) : MISSHAPEN;
        }
        if (highest < CLEAR) {
            return MISSHAPEN;
        }
        return ownSpread > -spread ? TOO_NARROW : TOO_WIDE;
    }
}
