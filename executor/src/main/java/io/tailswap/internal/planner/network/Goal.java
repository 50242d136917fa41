package io.tailswap.internal.planner.network;

/**
 * A weighted sum to minimise within caps. The weights are whole numbers that put the terms in strict order of priority,
 * so a solution is optimal once no other can be better by 1.
 */
public record Goal(Caps caps, long perBreak, long perCost, long perExchange, long perDelayMinute) {
    /** More than rounding can put into a bound, and far less than 1. */
    public static final double ROUNDING = 0.01;

    /** Least cost, and the fewest exchanges at that cost. */
    public static Goal cheapest(Caps caps) {
        return new Goal(caps, 0, caps.exchanges() + 1L, 1, 0);
    }

    /** Least cost, and the least delay at that cost. */
    public static Goal leastDelayed(Caps caps) {
        return new Goal(caps, 0, caps.delay() + 1L, 0, 1);
    }

    /** Fewest broken rules, and the least cost with so few. */
    public static Goal leastBroken(Network network, int exchanges) {
        return new Goal(
                new Caps(Caps.NONE, exchanges, Caps.NONE), network.worst().cost() + 1, 1, 0, 0);
    }

    public double value(Score score) {
        return (double) perBreak * score.breaks()
                + (double) perCost * score.cost()
                + (double) perExchange * score.exchanges()
                + (double) perDelayMinute * score.delay();
    }

    /** The least cost that a solution can have if its value is at least {@code bound}. Breaks must have no weight. */
    public long leastCost(double bound) {
        return (long) Math.max(0, Math.floor(Math.ceil(bound - ROUNDING) / (double) perCost));
    }
}
