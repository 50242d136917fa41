package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.LeastSquares;
import io.tailswap.internal.maths.design.Polynomial;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.stats.Sample;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A polynomial fitted by least squares (4.3.8) to independent replications of a design in coded units. */
final class RegressionExperiment implements LocalExperiment {
    private final Box box;
    private final double[] centre;
    private final Polynomial polynomial;
    private final List<double[]> design;
    private final Sampler sampler;
    private final LeastSquares regression;

    /** The widths of the first region. Measuring steps in them keeps the normal equations well conditioned. */
    private double @Nullable [] units;

    RegressionExperiment(Box box, double[] centre, Polynomial polynomial, List<double[]> design, Sampler sampler) {
        this.box = box;
        this.centre = centre;
        this.polynomial = polynomial;
        this.design = design;
        this.sampler = sampler;
        this.regression = new LeastSquares(polynomial.size());
    }

    @Override
    public int size() {
        return design.size();
    }

    @Override
    public MetaModel extend(double radius, int replications) {
        Box region = box.around(centre, radius);
        if (units == null) {
            units = Vectors.of(centre.length, region::width);
        }
        List<double[]> points = design.stream().map(region::decode).toList();
        List<Sample> samples = sampler.independent(points, replications);
        for (int p = 0; p < points.size(); p++) {
            double[] step = divide(Vectors.minus(points.get(p), centre), units, 1);
            regression.add(polynomial.row(step), samples.get(p).mean(), replications);
        }
        double[] coefficients = regression.coefficients();
        double[][] hessian = polynomial.hessian(coefficients);
        for (int k = 0; k < hessian.length; k++) {
            hessian[k] = divide(hessian[k], units, units[k]);
        }
        return new MetaModel(divide(polynomial.gradient(coefficients), units, 1), hessian);
    }

    @Override
    public double[] step(MetaModel model, Box steps) {
        return GeneralisedCauchyPoint.step(model, steps);
    }

    private static double[] divide(double[] vector, double[] divisors, double commonDivisor) {
        return Vectors.of(vector.length, k -> vector[k] / divisors[k] / commonDivisor);
    }
}
