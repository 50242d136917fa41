package io.tailswap.internal.planner.flow;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.solver.Answer;
import io.tailswap.internal.planner.solver.Deadline;
import io.tailswap.internal.planner.solver.LinearProgram;
import io.tailswap.internal.planner.solver.Solver;
import java.util.List;

/** The published model, with a copy of the network for each aircraft, handed whole to a solver. */
public final class DirectMethod implements Method {
    /** The solver needs about a kilobyte a column, and finishes no model near this size. */
    private static final int MOST_COLUMNS = 5_000_000;

    private final Network network;
    private final Archive archive;
    private final Solver solver;

    public DirectMethod(Network network, Archive archive, Solver solver) {
        this.network = network;
        this.archive = archive;
        this.solver = solver;
    }

    @Override
    public Attempt begin(Goal goal) {
        return new OneSolve(goal);
    }

    /** A solver cannot be put aside and taken up again, so this one runs until it finishes or the deadline passes. */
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
            // A bound above a known solution shows that the solver is wrong, and then nothing is proved.
            if (archive.best(goal).stream().allMatch(best -> answer.bound() < goal.value(best.score()) + 0.5)) {
                bound = Math.max(bound, answer.bound());
                finished = answer.status() == Answer.Status.OPTIMAL || answer.status() == Answer.Status.INFEASIBLE;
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
