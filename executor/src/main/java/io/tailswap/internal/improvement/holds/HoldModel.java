package io.tailswap.internal.improvement.holds;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Output;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the simulation and returns only the outputs that the hold search needs, so that workers send little data back.
 *
 * @param simulation at full detail
 * @param unheld the plan without holds, which is run beside every batch
 * @param allowed the share of its air delay that may remain
 */
record HoldModel(DaySimulation simulation, DelayWeights weights, SimulatedPlan unheld, double allowed)
        implements StochasticModel<SimulatedPlan> {
    static final int AIR_DELAY = 1;

    /** Air delay less the amount allowed on the same sampled day. The pairing reduces the noise in the constraint. */
    static final int AIR_EXCESS = 2;

    @Override
    public Observations replicate(List<SimulatedPlan> points, Replications replications) {
        List<SimulatedPlan> all = new ArrayList<>(points);
        all.add(unheld);
        double[][][] outputs = simulation.replicate(all, replications).values();
        double[] before = outputs[points.size()][Output.AIR_HOLDING.index()];
        double[][][] values = new double[points.size()][][];
        for (int point = 0; point < values.length; point++) {
            double[] air = outputs[point][Output.AIR_HOLDING.index()];
            values[point] = new double[][] {
                weights.weigh(outputs[point]), air, Vectors.of(air.length, day -> air[day] - allowed * before[day])
            };
        }
        return new Observations(values);
    }
}
