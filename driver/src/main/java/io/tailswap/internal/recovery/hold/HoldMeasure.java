package io.tailswap.internal.recovery.hold;

import io.tailswap.internal.improvement.holds.DelayWeights;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.simulator.Output;
import java.util.Locale;
import java.util.function.Function;

/** What is compared before and after the holds. Delays are minutes, summed over the open flights of a day. */
enum HoldMeasure {
    WEIGHTED_DELAY("Weighted delay"),
    GATE_DELAY("Gate delay"),
    HELD("of which held"),
    KNOCK_ON("of which knock-on"),
    GROUND_DELAY("Ground delay"),
    AIR_DELAY("Air delay"),
    ARRIVAL_DELAY("Arrival delay"),
    COST("Cost");

    private final String label;

    HoldMeasure(String label) {
        this.label = label;
    }

    /** The name for readers. */
    String label() {
        return label;
    }

    /** The name in summary.csv. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isPartOfGateDelay() {
        return this == HELD || this == KNOCK_ON;
    }

    /** By replication, from one point's values at full detail. */
    Sample of(double[][] outputs, DelayWeights weights) {
        Function<Output, Sample> sample = output -> Sample.of(outputs[output.index()]);
        return switch (this) {
            case WEIGHTED_DELAY -> Sample.of(weights.weigh(outputs));
            case GATE_DELAY -> sample.apply(Output.DEPARTURE_DELAY);
            case HELD -> sample.apply(Output.GATE_HOLDING);
            case KNOCK_ON -> sample.apply(Output.DEPARTURE_DELAY).minus(sample.apply(Output.GATE_HOLDING));
            case GROUND_DELAY -> sample.apply(Output.GROUND_QUEUEING);
            case AIR_DELAY -> sample.apply(Output.AIR_HOLDING);
            case ARRIVAL_DELAY -> sample.apply(Output.ARRIVAL_DELAY);
            case COST -> sample.apply(Output.COST);
        };
    }
}
