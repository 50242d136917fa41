package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.Weibull;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import java.io.Serializable;

/** One flight's primary delays on an ordinary day. */
record PrimaryDelayModel(Weibull gate, Weibull taxi) implements Serializable {
    static PrimaryDelayModel of(PrimaryDelay delay) {
        return new PrimaryDelayModel(
                Weibull.withMean(delay.gateShape(), delay.gateMean()),
                Weibull.withMean(delay.taxiShape(), delay.taxiMean()));
    }
}
