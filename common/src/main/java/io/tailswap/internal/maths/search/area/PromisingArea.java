package io.tailswap.internal.maths.search.area;

import java.util.List;

/** A convex set around the best point, with no other visited point in its interior. */
interface PromisingArea {
    /** How far a point of the area can go up (+1) or down (-1) in one variable and stay in it; perhaps infinitely. */
    double room(double[] point, int variable, int sign);

    /** A rule for drawing the area. */
    @FunctionalInterface
    interface Shape {
        /** The best point may be among the visited ones. */
        PromisingArea around(double[] best, List<double[]> visited);
    }
}
