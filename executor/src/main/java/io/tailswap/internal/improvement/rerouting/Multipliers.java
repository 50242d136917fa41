package io.tailswap.internal.improvement.rerouting;

/**
 * The prices by which a Lagrangian relaxation frees the aircraft from one another.
 *
 * @param ofLegs what flying each leg earns
 * @param ofEnds what filling each end position earns
 * @param ofExchange a single entry: what each exchange costs
 */
record Multipliers(double[] ofLegs, double[] ofEnds, double[] ofExchange) {
    Multipliers copy() {
        return new Multipliers(ofLegs.clone(), ofEnds.clone(), ofExchange.clone());
    }

    /** What a leg earns this aircraft. */
    double earning(RoutingProblem problem, int tail, int leg) {
        return ofLegs[leg] - (problem.leg(leg).isExchangeFor(tail) ? ofExchange[0] : 0);
    }
}
