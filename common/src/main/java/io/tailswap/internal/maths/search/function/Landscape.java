package io.tailswap.internal.maths.search.function;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import java.util.Arrays;

/**
 * The mean of a test function in any number of variables, each from 0 to 60. The minimum is 0, at {@link #optimum}.
 * There, variables 0, 3, 6 and so on are at their lower bound, and the bound is active.
 */
public enum Landscape {
    /** A round bowl. */
    BOWL {
        @Override
        double height(double[] offset) {
            return Vectors.dot(offset, offset) / 10;
        }
    },
    /** A bowl in which each variable is coupled to the next, so that its Hessian has cross terms. */
    VALLEY {
        @Override
        double height(double[] offset) {
            double ties = 0;
            for (int k = 1; k < offset.length; k++) {
                ties += (offset[k] - offset[k - 1]) * (offset[k] - offset[k - 1]);
            }
            return (Vectors.dot(offset, offset) + ties) / 10;
        }
    },
    /** Far from quadratic, like the cost of a planned delay: a bend between slopes of -5 and 2 in each variable. */
    HINGE {
        @Override
        double height(double[] offset) {
            return Arrays.stream(offset)
                    .map(x -> 2 * x + 21 * StrictMath.log((5 + 2 * StrictMath.exp(-x / 3)) / 7))
                    .sum();
        }
    };

    /** A convex function of the offset from the optimum. Its value and gradient are 0 at an offset of 0. */
    abstract double height(double[] offset);

    public static Box box(int dimension) {
        return Box.cube(dimension, 0, 60);
    }

    public static double[] optimum(int dimension) {
        return Vectors.of(dimension, k -> k % 3 == 0 ? 0 : 13 + 7 * (k % 5));
    }

    public double at(double[] point) {
        double outwardSlope = 0;
        for (int k = 0; k < point.length; k += 3) {
            outwardSlope += point[k];
        }
        return height(Vectors.minus(point, optimum(point.length))) + outwardSlope;
    }
}
