package io.tailswap.internal.improvement.holds;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.simulator.Output;
import java.io.Serializable;

/** The weight of a minute of delay at the gate, on the ground and in the air. */
public record DelayWeights(double gate, double ground, double air) implements Serializable {
    /** Hutchison and Hill give no weights. These double from gate to ground to air, as the fuel burn rises. */
    public static final DelayWeights DEFAULTS = new DelayWeights(1, 2, 4);

    /**
     * The weighted delay in each replication of one point, from its values at full detail. Gate delay is the whole
     * departure delay and not just the hold, so a hold is also charged for its knock-on delays.
     */
    public double[] weigh(double[][] outputs) {
        double[] departure = outputs[Output.DEPARTURE_DELAY.index()];
        double[] queueing = outputs[Output.GROUND_QUEUEING.index()];
        double[] holding = outputs[Output.AIR_HOLDING.index()];
        return Vectors.of(departure.length, day -> gate * departure[day] + ground * queueing[day] + air * holding[day]);
    }
}
