package io.tailswap.internal.maths.tuning;

/** One output of the program, which the thesis calls a KPI. A limit that is not set is infinite. */
public record Kpi(String name, Goal goal, double atLeast, double atMost) {
    /** What is wanted of an output, beyond its limits. */
    public enum Goal {
        MINIMISE,
        MAXIMISE,
        WATCH
    }

    public static Kpi unlimited(String name, Goal goal) {
        return new Kpi(name, goal, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The value, negated if it is to be maximised, so that less is better. */
    double loss(double value) {
        return goal == Goal.MAXIMISE ? -value : value;
    }

    /** How far a value lies beyond the limits. */
    public double excess(double value) {
        return Math.max(0, value - atMost) + Math.max(0, atLeast - value);
    }
}
