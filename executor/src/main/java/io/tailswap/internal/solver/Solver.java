package io.tailswap.internal.solver;

/** A solver of linear and integer programs. */
public interface Solver {

    /** Returns the best answer found by the deadline. It returns on time even if its library ignores the limit. */
    Answer solve(LinearProgram program, Deadline deadline);
}
