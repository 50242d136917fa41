package io.tailswap.internal.planner.routes;

import org.jspecify.annotations.Nullable;

/**
 * A part of the search space.
 *
 * @param decisions null at the root
 * @param multipliers where its column generation starts
 * @param bound no solution in it has a lower value
 * @param estimate a guess at the value of its linear program
 */
record Node(@Nullable Decisions decisions, Domain domain, double[] multipliers, double bound, double estimate) {

    /** This node with what solving it has shown. */
    Node after(Relaxation relaxation) {
        return new Node(
                decisions,
                domain,
                relaxation.proof().multipliers(),
                Math.max(bound, relaxation.bound()),
                relaxation.value());
    }

    Node child(Question question, boolean answer, double expectedGain) {
        return new Node(
                new Decisions(question, answer, decisions), domain, multipliers, bound, estimate + expectedGain);
    }

    Node over(Domain other) {
        return new Node(decisions, other, multipliers, bound, estimate);
    }
}
