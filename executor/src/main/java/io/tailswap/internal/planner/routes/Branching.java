package io.tailswap.internal.planner.routes;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Chooses the question on which to split a node: by what it has gained before, or else by trying both answers. */
final class Branching {
    private static final int MOST_TRIALS = 4;
    private static final int ROUNDS_IN_A_TRIAL = 3;

    private final NodeSolver solver;
    private final PseudoCosts pseudoCosts = new PseudoCosts();

    Branching(NodeSolver solver) {
        this.solver = solver;
    }

    /** The two children, the more promising first. */
    List<Node> split(Node parent, List<Candidate> candidates, BooleanSupplier stop) {
        List<Node> best = List.of();
        double bestMerit = -1;
        int trials = 0;
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.<Candidate>comparingDouble(pseudoCosts::merit)
                        .reversed())
                .toList()) {
            boolean tried = !pseudoCosts.knows(candidate);
            Node yes = child(parent, candidate, true, tried, stop);
            Node no = child(parent, candidate, false, tried, stop);
            boolean decisive = Math.max(yes.bound(), no.bound()) > solver.cutoff();
            double merit = PseudoCosts.merit(yes.estimate() - parent.estimate(), no.estimate() - parent.estimate());
            if (decisive || merit > bestMerit) {
                bestMerit = merit;
                best = no.estimate() < yes.estimate() ? List.of(no, yes) : List.of(yes, no);
            }
            trials += tried ? 1 : 0;
            if (decisive || trials == MOST_TRIALS || stop.getAsBoolean()) {
                break;
            }
        }
        return best;
    }

    private Node child(Node parent, Candidate candidate, boolean answer, boolean tried, BooleanSupplier stop) {
        Node child = parent.child(candidate.question(), answer, pseudoCosts.expectedGain(candidate, answer));
        if (!tried) {
            return child;
        }
        Relaxation trial = solver.solve(child, ROUNDS_IN_A_TRIAL, stop);
        pseudoCosts.record(candidate, answer, Math.min(trial.value(), solver.cutoff()) - parent.estimate());
        return child.after(trial);
    }
}
