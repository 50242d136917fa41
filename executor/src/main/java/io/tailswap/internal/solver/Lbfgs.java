package io.tailswap.internal.solver;

import java.util.ArrayList;
import java.util.List;

/** Minimises a smooth convex function from the origin, by the limited-memory BFGS method (Nocedal 1980). */
public final class Lbfgs {
    private static final int MEMORY = 6;
    private static final int MOST_HALVINGS = 12;

    /** The share of the decrease that the slope promises which a step must deliver. */
    private static final double SUFFICIENT = 1e-4;

    private final Objective objective;
    private final double[] inverseCurvatures;
    private final List<Pair> pairs = new ArrayList<>();
    private double[] point;
    private double[] gradient;
    private double value;

    /** A function to minimise. */
    @FunctionalInterface
    public interface Objective {
        /** The value at a point, whose gradient it writes. A value or slope that is not finite shortens the step. */
        double evaluate(double[] point, double[] gradient);
    }

    /** A step, the change of the gradient over it, and their product. */
    private record Pair(double[] step, double[] change, double product) {}

    /** Starts at the origin. {@code inverseCurvatures} are guesses, of which only the ratios matter much. */
    public Lbfgs(Objective objective, double[] inverseCurvatures) {
        this.objective = objective;
        this.inverseCurvatures = inverseCurvatures;
        point = new double[inverseCurvatures.length];
        gradient = new double[point.length];
        value = objective.evaluate(point, gradient);
    }

    public double[] point() {
        return point;
    }

    /** The largest entry of the gradient, whatever its sign. */
    public double steepestSlope() {
        double steepest = 0;
        for (double slope : gradient) {
            steepest = Math.max(steepest, Math.abs(slope));
        }
        return steepest;
    }

    /** Takes one step, and is false if none gains. Either way, the objective was last evaluated at {@link #point}. */
    public boolean step() {
        double[] direction = direction();
        double slope = dot(direction, gradient);
        double[] next = new double[point.length];
        double[] nextGradient = new double[point.length];
        double length = 1;
        for (int halvings = 0; halvings <= MOST_HALVINGS && slope > 0; halvings++, length /= 2) {
            for (int i = 0; i < next.length; i++) {
                next[i] = point[i] - length * direction[i];
            }
            double nextValue = objective.evaluate(next, nextGradient);
            if (Double.isFinite(nextValue + dot(nextGradient, nextGradient))
                    && nextValue <= value - SUFFICIENT * length * slope) {
                moveTo(next, nextGradient);
                value = nextValue;
                return true;
            }
        }
        objective.evaluate(point, gradient);
        return false;
    }

    private void moveTo(double[] next, double[] nextGradient) {
        for (int i = 0; i < next.length; i++) {
            point[i] = next[i] - point[i];
            gradient[i] = nextGradient[i] - gradient[i];
        }
        double product = dot(point, gradient);
        if (product > 0) {
            pairs.add(new Pair(point, gradient, product));
        }
        if (pairs.size() > MEMORY) {
            pairs.remove(0);
        }
        point = next;
        gradient = nextGradient;
    }

    /** The gradient times the estimate of the inverse Hessian. */
    private double[] direction() {
        double[] direction = gradient.clone();
        double[] shares = new double[pairs.size()];
        for (int k = pairs.size() - 1; k >= 0; k--) {
            shares[k] = dot(pairs.get(k).step(), direction) / pairs.get(k).product();
            add(direction, -shares[k], pairs.get(k).change());
        }
        double scale = pairs.isEmpty() ? 0.25 : scaleOf(pairs.get(pairs.size() - 1));
        for (int i = 0; i < direction.length; i++) {
            direction[i] *= scale * inverseCurvatures[i];
        }
        for (int k = 0; k < pairs.size(); k++) {
            Pair pair = pairs.get(k);
            add(direction, shares[k] - dot(pair.change(), direction) / pair.product(), pair.step());
        }
        return direction;
    }

    private double scaleOf(Pair pair) {
        double[] change = pair.change();
        double sum = 0;
        for (int i = 0; i < change.length; i++) {
            sum += change[i] * change[i] * inverseCurvatures[i];
        }
        return pair.product() / sum;
    }

    private static void add(double[] sum, double factor, double[] vector) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * vector[i];
        }
    }

    /** Keeps four sums, since each addition must wait for the one before it in its sum. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return first + second + third + fourth;
    }
}
