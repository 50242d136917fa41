package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/**
 * The limits of a plan, as the scenario gives them.
 *
 * @param delayStep planned delays are 0, {@code delayStep}, ... up to {@code maxDelay}
 * @param countTaxiing whether a plan must keep take-off and landing out of a closure, as well as the times at the gate
 */
public record RecoveryRules(
        int delayStep, int maxDelay, int minTurn, int maxExchanges, boolean countTaxiing, Remedies remedies)
        implements Serializable {
    public static final RecoveryRules DEFAULTS = new RecoveryRules(5, 180, 25, 50);

    /**
     * What a plan may do beyond swapping within a type, delaying and cancelling.
     *
     * @param ferriesPerRoute the most that the integer program plans from one airport to another
     * @param extraFlights whether a flight that a plan adds may carry rebooked passengers. That allows ferries too.
     */
    public record Remedies(boolean ferries, int ferriesPerRoute, boolean typeSwaps, boolean extraFlights)
            implements Serializable {
        public static final Remedies NONE = new Remedies(false, 2, false);

        /** Remedies without extra flights. */
        public Remedies(boolean ferries, int ferriesPerRoute, boolean typeSwaps) {
            this(ferries, ferriesPerRoute, typeSwaps, false);
        }

        /** Whether a plan may add flights at all. */
        public boolean addsFlights() {
            return ferries || extraFlights;
        }
    }

    /** Rules that allow no further remedy. */
    public RecoveryRules(int delayStep, int maxDelay, int minTurn, int maxExchanges, boolean countTaxiing) {
        this(delayStep, maxDelay, minTurn, maxExchanges, countTaxiing, Remedies.NONE);
    }

    public RecoveryRules withRemedies(Remedies allowed) {
        return new RecoveryRules(delayStep, maxDelay, minTurn, maxExchanges, countTaxiing, allowed);
    }

    /** Rules that hold only the times at the gate against closures, as the published model does. */
    public RecoveryRules(int delayStep, int maxDelay, int minTurn, int maxExchanges) {
        this(delayStep, maxDelay, minTurn, maxExchanges, false);
    }
}
