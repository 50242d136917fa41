package io.tailswap.internal.maths.search.strong;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A model with no cross terms, from the centre and two points on each axis, all on common random numbers.
 *
 * <p>Moving one variable at a time leaves most of a replication unchanged, so differences from the centre have little
 * noise. The design has 2n + 1 points where a full quadratic needs n²/2. Each replication gives its own parabola along
 * each axis, and the spread of their slopes shows which slopes are significant.
 */
final class StarExperiment implements LocalExperiment {
    /** An arm shorter than this share of the opposite one would magnify noise, so both points go on the long side. */
    private static final double SHORTEST_ARM = 0.25;

    private final Box box;
    private final double[] centre;
    private final Stage stage;
    private final double slopeSignificance;
    private final Sampler sampler;
    private final List<Axis> axes;

    StarExperiment(Box box, double[] centre, Stage stage, double slopeSignificance, Sampler sampler) {
        this.box = box;
        this.centre = centre;
        this.stage = stage;
        this.slopeSignificance = slopeSignificance;
        this.sampler = sampler;
        this.axes = Stream.generate(Axis::new).limit(centre.length).toList();
    }

    @Override
    public int size() {
        return 2 * centre.length + 1;
    }

    @Override
    public MetaModel extend(double radius, int replications) {
        List<double[]> points = star(box.around(centre, radius));
        List<Sample> samples = sampler.common(points, replications);
        // The bias of a parabola's slope grows with the square of its span, so the inner loop's narrower designs get
        // more weight.
        double weight = replications / (radius * radius);
        double[][] hessian = new double[centre.length][centre.length];
        for (int k = 0; k < centre.length; k++) {
            int first = 2 * k + 1;
            int second = 2 * k + 2;
            axes.get(k)
                    .add(
                            new Arm(
                                    points.get(first)[k] - centre[k],
                                    samples.get(first).minus(samples.get(0))),
                            new Arm(
                                    points.get(second)[k] - centre[k],
                                    samples.get(second).minus(samples.get(0))),
                            weight);
            hessian[k][k] = stage == Stage.LINEAR ? 0 : axes.get(k).curvature();
        }
        return new MetaModel(Vectors.of(centre.length, k -> axes.get(k).slope()), hessian);
    }

    /**
     * Takes each variable with a significant slope to its own Cauchy point. Without cross terms, that lowers the model at
     * least as much as the generalised Cauchy point of those variables together.
     */
    @Override
    public double[] step(MetaModel model, Box steps) {
        return Vectors.of(centre.length, k -> {
            double slope = axes.get(k).hasSignificantSlope(slopeSignificance) ? model.gradient()[k] : 0;
            MetaModel alone = new MetaModel(new double[] {slope}, new double[][] {{model.hessian()[k][k]}});
            return GeneralisedCauchyPoint.step(alone, Box.cube(1, steps.lower()[k], steps.upper()[k]))[0];
        });
    }

    private List<double[]> star(Box region) {
        List<double[]> points = new ArrayList<>();
        points.add(centre);
        for (int k = 0; k < centre.length; k++) {
            double low = region.lower()[k];
            double high = region.upper()[k];
            double below = centre[k] - low;
            double above = high - centre[k];
            points.add(moved(k, below < SHORTEST_ARM * above ? centre[k] + above / 2 : low));
            points.add(moved(k, above < SHORTEST_ARM * below ? centre[k] - below / 2 : high));
        }
        return points;
    }

    private double[] moved(int variable, double value) {
        double[] point = centre.clone();
        point[variable] = value;
        return point;
    }

    /** A step along an axis, and by how much it raised the objective in each replication. */
    private record Arm(double step, Sample rise) {
        Sample secant() {
            return rise.times(1 / step);
        }
    }

    /** The weighted mean of the parabolas along one axis. */
    private static final class Axis {
        private double weights;
        private double slopeSum;
        private double slopeSumVariance;
        private double curvatureSum;
        private int degreesOfFreedom;

        void add(Arm a, Arm b, double weight) {
            // A secant over a step s has the slope g + hs/2.
            Sample curvature = a.secant().minus(b.secant()).times(2 / (a.step - b.step));
            Sample slope = a.secant().minus(curvature.times(a.step / 2));
            weights += weight;
            slopeSum += weight * slope.mean();
            slopeSumVariance += weight * weight * slope.variance() / slope.size();
            curvatureSum += weight * curvature.mean();
            // The latest design has the most weight. Using only its sample size is conservative.
            degreesOfFreedom = slope.size() - 1;
        }

        double slope() {
            return slopeSum / weights;
        }

        double curvature() {
            return curvatureSum / weights;
        }

        /** Whether the slope differs from 0 at a two-sided level. */
        boolean hasSignificantSlope(double level) {
            return new MeanDifference(Math.abs(slopeSum), Math.sqrt(slopeSumVariance), degreesOfFreedom)
                    .exceeds(0, level / 2);
        }
    }
}
