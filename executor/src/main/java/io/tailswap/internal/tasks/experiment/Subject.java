package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;

/** Something to search on: a plan for a day, or a test function. */
public interface Subject extends Serializable {
    String scenario();

    String plan();

    /** The least mean that can be reached, if it is known. */
    OptionalDouble optimum();

    Objective objective(Variables variables, TimingRule timing);

    /** The same with its plan rerouted, if it has one. */
    default Subject rerouted(Treatment treatment, long seed) {
        return this;
    }

    /** The subject as a noisy function over a box, which replicates on the calling thread. */
    record Objective(Box box, double[] start, Replicator<double[]> replicator, Judge judge) {}

    /** Scores points of the box as they would be put to use. */
    @FunctionalInterface
    interface Judge {
        List<ObjectiveSummary> score(List<double[]> points, Replications replications);
    }
}
