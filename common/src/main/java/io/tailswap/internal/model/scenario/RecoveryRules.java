package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/** The freedom that the integer program has. Delays are 0, {@code delayStep}, ... up to {@code maxDelay}. */
public record RecoveryRules(int delayStep, int maxDelay, int minTurn, int maxExchanges) implements Serializable {
    public static final RecoveryRules DEFAULTS = new RecoveryRules(5, 180, 25, 50);
}
