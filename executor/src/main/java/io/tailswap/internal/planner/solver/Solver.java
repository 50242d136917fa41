package io.tailswap.internal.planner.solver;

/** A solver of linear and integer programs. */
public interface Solver {

    /** Returns by the deadline, whatever the library behind it does, with the best that it has by then. */
    Answer solve(LinearProgram program, Deadline deadline);
}
