package io.tailswap.internal.simulation;

import io.tailswap.internal.random.Weibull;
import io.tailswap.internal.scenario.PrimaryDelay;
import java.io.Serializable;

/** One flight's primary delays on an ordinary day. */
record PrimaryDelayModel(Weibull gate, Weibull taxi) implements Serializable {
    static PrimaryDelayModel of(PrimaryDelay delay) {
        return new PrimaryDelayModel(
                Weibull.withMean(delay.gateShape(), delay.gateMean()),
                Weibull.withMean(delay.taxiShape(), delay.taxiMean()));
    }
}
