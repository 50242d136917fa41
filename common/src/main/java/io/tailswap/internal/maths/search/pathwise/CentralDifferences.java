package io.tailswap.internal.maths.search.pathwise;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Estimates slopes by central differences on common random numbers, for a model that gives no derivatives. */
final class CentralDifferences implements GradientSource {
    /** The offset on each side of the point, as a share of the variable's range. */
    private static final double REACH = 0.01;

    private final Sampler sampler;
    private final Box box;
    private final int[] free;

    CentralDifferences(Sampler sampler, Box box) {
        this.sampler = sampler;
        this.box = box;
        free = IntStream.range(0, box.dimension()).filter(k -> box.width(k) > 0).toArray();
    }

    @Override
    public int costPerDay() {
        return 2 * free.length;
    }

    @Override
    public Gradient at(double[] point, int days) {
        List<double[]> ends = new ArrayList<>();
        for (int k : free) {
            ends.add(moved(point, k, -REACH));
            ends.add(moved(point, k, REACH));
        }
        List<Sample> samples = sampler.common(ends, days);
        List<Sample> slopes = new ArrayList<>(Collections.nCopies(point.length, Sample.of(new double[days])));
        for (int i = 0; i < free.length; i++) {
            double span = ends.get(2 * i + 1)[free[i]] - ends.get(2 * i)[free[i]];
            slopes.set(free[i], samples.get(2 * i + 1).minus(samples.get(2 * i)).times(span > 0 ? 1 / span : 0));
        }
        return new Gradient(samples.stream().mapToDouble(Sample::mean).average().orElseThrow(), slopes);
    }

    private double[] moved(double[] point, int variable, double share) {
        double[] moved = point.clone();
        moved[variable] = box.clamp(variable, point[variable] + share * box.width(variable));
        return moved;
    }
}
