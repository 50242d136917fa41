package io.tailswap.internal.planner.flow;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.LinearProgram;
import io.tailswap.internal.solver.Solver;
import java.util.ArrayList;
import java.util.List;

/** Builds the published model, which has a copy of the network for each aircraft, and gives all of it to a solver. */
public final class DirectMethod implements Method {
    /** A larger model is not built. A solver needs about a kilobyte for each column, and could not finish it. */
    private static final int MOST_COLUMNS = 5_000_000;

    private final Network network;
    private final Archive archive;
    private final Solver solver;

    /** The caps within which the solver has finished looking for the cheapest solution, with or without a proof. */
    private final List<Caps> searched = new ArrayList<>();

    public DirectMethod(Network network, Archive archive, Solver solver) {
        this.network = network;
        this.archive = archive;
        this.solver = solver;
    }

    @Override
    public Attempt begin(Goal goal) {
        return new OneSolve(goal);
    }

    /**
     * Whether the solver has already answered this goal, as part of a goal with looser caps. The planner skips such
     * goals only after a proof, so without this check a solver that gives no proofs would solve every cap.
     */
    private boolean isAnswered(Goal goal) {
        return isCheapest(goal)
                && searched.stream()
                        .filter(caps -> caps.contain(goal.caps()))
                        .anyMatch(caps -> archive.best(Goal.cheapest(caps)).stream()
                                .allMatch(best -> goal.caps().admit(best.score())));
    }

    private static boolean isCheapest(Goal goal) {
        return goal.equals(Goal.cheapest(goal.caps()));
    }

    /** A solver cannot be paused and resumed, so this attempt runs once, until it ends or the deadline passes. */
    private final class OneSolve implements Attempt {
        private final Goal goal;
        private boolean tried;
        private boolean finished;
        private double bound;

        private OneSolve(Goal goal) {
            this.goal = goal;
        }

        @Override
        public void advance(long effort, Deadline deadline) {
            tried = true;
            if (isAnswered(goal)) {
                return;
            }
            FlowModel model = new FlowModel(network, goal);
            for (int tail = 0; tail < network.tails().size(); tail++) {
                if (deadline.passed() || model.columns() > MOST_COLUMNS) {
                    return;
                }
                model.addGroup(List.of(tail));
            }
            LinearProgram program = model.integerProgram();
            Answer answer = solver.solve(program, deadline);
            if (answer.hasSolution()) {
                if (!program.admits(answer.values())) {
                    return;
                }
                archive.offer(model.solution(answer.values()));
            }
            double best =
                    archive.best(goal).map(known -> goal.value(known.score())).orElse(Double.POSITIVE_INFINITY);
            // A bound above the value of a known solution shows that the solver is wrong, and then nothing is proved.
            if (answer.bound() < best + 0.5 || Double.isInfinite(best)) {
                accept(answer, best);
            }
        }

        private void accept(Answer answer, double best) {
            bound = Math.max(bound, answer.bound());
            // Values are whole numbers, so a solution is optimal only if the bound rules out one that is better by 1.
            finished = answer.status() == Answer.Status.INFEASIBLE
                    || (answer.status() == Answer.Status.OPTIMAL && bound > best - 1 + Goal.ROUNDING);
            if (answer.isFinal() && isCheapest(goal)) {
                searched.add(goal.caps());
            }
        }

        @Override
        public boolean isFinished() {
            return finished;
        }

        @Override
        public boolean canAdvance() {
            return !tried;
        }

        @Override
        public double bound() {
            return bound;
        }
    }
}
