package io.tailswap.internal.planner.network;

/**
 * A bound for every cap on exchanges, which follows from a price on them. It holds for solutions that are within the
 * other caps of its goal.
 *
 * @param bound on the goal's value at its own cap
 * @param exchangePrice on the scale of the goal's weights
 */
public record CostLine(Goal goal, double bound, double exchangePrice) {
    /** No solution within these caps is cheaper. */
    public long leastCost(Caps caps) {
        if (exchangePrice < 0 || !goal.caps().withExchanges(Caps.NONE).contain(caps)) {
            return 0;
        }
        double value = bound + exchangePrice * ((double) goal.caps().exchanges() - caps.exchanges());
        double ofCost = value - (double) goal.perExchange() * caps.exchanges() - Goal.ROUNDING;
        return (long) Math.max(0, Math.ceil(ofCost / (double) goal.perCost()));
    }
}
