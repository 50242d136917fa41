package io.tailswap.internal.improvement.holds;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.simulator.Output;
import java.io.Serializable;

/** What a minute of delay counts for in each place. */
public record DelayWeights(double gate, double ground, double air) implements Serializable {
    /** Hutchison and Hill print none. These double with each step up in the fuel that waiting burns. */
    public static final DelayWeights DEFAULTS = new DelayWeights(1, 2, 4);

    /**
     * The weighted delay in each replication of one point, from its values at full detail. Gate delay is all lateness in
     * leaving, and not just the holding, so a hold is also charged for what it does to the aircraft's later flights.
     */
    public double[] weigh(double[][] outputs) {
        double[] departure = outputs[Output.DEPARTURE_DELAY.index()];
        double[] queueing = outputs[Output.GROUND_QUEUEING.index()];
        double[] holding = outputs[Output.AIR_HOLDING.index()];
        return Vectors.of(departure.length, day -> gate * departure[day] + ground * queueing[day] + air * holding[day]);
    }
}
