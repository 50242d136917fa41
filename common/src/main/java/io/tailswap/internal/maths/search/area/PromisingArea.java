package io.tailswap.internal.maths.search.area;

import java.util.List;

/** A convex set around the best point, with no other visited point in its interior. */
interface PromisingArea {
    /** How far one variable can move up (+1) or down (-1) before the point leaves the area. May be infinite. */
    double room(double[] point, int variable, int sign);

    /** Builds the area from the visited points. */
    @FunctionalInterface
    interface Shape {
        /** The best point may be among the visited ones. */
        PromisingArea around(double[] best, List<double[]> visited);
    }
}
