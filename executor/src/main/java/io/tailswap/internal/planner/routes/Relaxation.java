package io.tailswap.internal.planner.routes;

import java.util.List;

/**
 * What column generation learnt of a node.
 *
 * @param value the master's optimum: an estimate of the bound that more columns would reach
 * @param shares the master's solution; empty if the bound passed the cut-off, or if there was no time to find one
 */
record Relaxation(Lagrangian proof, double value, List<Share> shares) {

    double bound() {
        return proof.bound();
    }

    boolean isWhole() {
        return !shares.isEmpty() && shares.stream().allMatch(Share::isWhole);
    }
}
