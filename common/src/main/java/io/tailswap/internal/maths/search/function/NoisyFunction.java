package io.tailswap.internal.maths.search.function;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/**
 * A landscape with normal noise. Each replication adds a random constant and a random linear term, so common random
 * numbers cancel only part of the noise in a difference.
 *
 * @param noise the standard deviation of the constant, and of the linear term over 10 units of any variable
 */
public record NoisyFunction(Landscape landscape, double noise) implements StochasticModel<double[]> {
    private static final double TILT_SPAN = 10;

    @Override
    public Observations replicate(List<double[]> points, Replications replications) {
        double[][][] values = new double[points.size()][1][replications.count()];
        for (int p = 0; p < points.size(); p++) {
            double[] point = points.get(p);
            double mean = landscape.at(point);
            double[] offset = Vectors.minus(point, Landscape.optimum(point.length));
            for (int replication = 0; replication < replications.count(); replication++) {
                values[p][0][replication] = mean + noise * error(offset, replications.key(p, replication));
            }
        }
        return new Observations(values);
    }

    private static double error(double[] offset, RandomKey key) {
        double error = normal(key.uniform(0));
        for (int k = 0; k < offset.length; k++) {
            error += normal(key.uniform(k + 1L)) * offset[k] / TILT_SPAN;
        }
        return error;
    }

    private static double normal(double uniform) {
        return Math.sqrt(2) * Erf.erfInv(2 * uniform - 1);
    }
}
