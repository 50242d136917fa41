package io.tailswap.api;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.util.Arrays;
import java.util.List;

/** Adapts a user's simulation to the interface that workers run. */
record SimulationModel(Simulation simulation) implements StochasticModel<double[]> {
    @Override
    public Observations replicate(List<double[]> points, Replications replications) {
        double[][][] values = new double[points.size()][1][replications.count()];
        for (int point = 0; point < points.size(); point++) {
            for (int replication = 0; replication < replications.count(); replication++) {
                values[point][0][replication] = run(points.get(point), replications.key(point, replication));
            }
        }
        return new Observations(values);
    }

    private double run(double[] point, RandomKey key) {
        double cost;
        try {
            cost = simulation.run(point.clone(), key.sequence());
        } catch (Exception | AssertionError | StackOverflowError failure) {
            throw new SimulationException(
                    "The simulation failed at " + Arrays.toString(point) + ": " + failure, failure);
        }
        if (!Double.isFinite(cost)) {
            throw new SimulationException(
                    "The simulation returned %s at %s. Return a finite cost, or narrow the bounds."
                            .formatted(cost, Arrays.toString(point)),
                    null);
        }
        return cost;
    }
}
