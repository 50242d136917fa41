package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/**
 * The limits of a plan, as the scenario gives them.
 *
 * @param delayStep planned delays are 0, {@code delayStep}, ... up to {@code maxDelay}
 * @param countTaxiing whether a plan must keep take-off and landing out of a closure, as well as the times at the gate
 */
public record RecoveryRules(int delayStep, int maxDelay, int minTurn, int maxExchanges, boolean countTaxiing)
        implements Serializable {
    public static final RecoveryRules DEFAULTS = new RecoveryRules(5, 180, 25, 50);

    /** Rules that hold only the times at the gate against closures, as the published model does. */
    public RecoveryRules(int delayStep, int maxDelay, int minTurn, int maxExchanges) {
        this(delayStep, maxDelay, minTurn, maxExchanges, false);
    }

    /** The turn between two successive flights of one rotation: {@code minTurn}, or the scheduled turn if shorter. An overlap is no turn. */
    public int scheduledTurn(Flight inbound, Flight outbound) {
        int scheduled = new Period(inbound.arrival(), outbound.departure()).minutes();
        return scheduled < 0 ? minTurn : Math.min(minTurn, scheduled);
    }
}
