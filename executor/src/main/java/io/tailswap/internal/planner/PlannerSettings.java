package io.tailswap.internal.planner;

import java.io.Serializable;
import java.time.Duration;

/**
 * How the integer program is to be solved.
 *
 * @param maxPlans the most plans wanted. They are spread over the range of exchanges, starting with the cheapest.
 * @param reduce whether to leave out the aircraft that never meet a disrupted one, which is quicker and proves nothing
 * @param tolerance the gap, as a share of a plan's cost, at which its proof is given up
 * @param seed of the simulation that estimates ready times under weather
 */
public record PlannerSettings(
        MethodName method,
        SolverName solver,
        Objectives frontier,
        boolean reduce,
        Duration timeLimit,
        int maxPlans,
        double tolerance,
        long seed)
        implements Serializable {
    public static final PlannerSettings DEFAULTS = new PlannerSettings(
            MethodName.FAST,
            SolverName.AUTO,
            Objectives.EXCHANGES,
            false,
            Duration.ofSeconds(60),
            Integer.MAX_VALUE,
            0,
            1);

    /** The formulations. */
    public enum MethodName {
        /** A pooled bound, then branch and price over routes. */
        FAST,
        /** The published model, with a copy of the network for each aircraft. */
        DIRECT
    }

    /** Who solves the direct model, or the fast method's pooled relaxation. */
    public enum SolverName {
        /** Our own simplex for the fast method, and SCIP for the direct one. */
        AUTO,
        /** OR-Tools, with SCIP for integer programs and CLP for linear ones. */
        SCIP,
        /** OR-Tools, with HiGHS for integer programs and CLP for linear ones. */
        HIGHS,
        /** Pure Java, for small days. */
        OJALGO
    }

    /** What cost is traded against. */
    public enum Objectives {
        EXCHANGES,
        /** Exchanges and total delay. */
        FULL
    }

    public PlannerSettings withMethod(MethodName newMethod, SolverName newSolver) {
        return new PlannerSettings(newMethod, newSolver, frontier, reduce, timeLimit, maxPlans, tolerance, seed);
    }

    public PlannerSettings withScope(Objectives newFrontier, boolean newReduce) {
        return new PlannerSettings(method, solver, newFrontier, newReduce, timeLimit, maxPlans, tolerance, seed);
    }

    public PlannerSettings withLimits(Duration newTimeLimit, int newMaxPlans) {
        return new PlannerSettings(method, solver, frontier, reduce, newTimeLimit, newMaxPlans, tolerance, seed);
    }

    public PlannerSettings withTolerance(double newTolerance) {
        return new PlannerSettings(method, solver, frontier, reduce, timeLimit, maxPlans, newTolerance, seed);
    }

    public PlannerSettings withSeed(long newSeed) {
        return new PlannerSettings(method, solver, frontier, reduce, timeLimit, maxPlans, tolerance, newSeed);
    }
}
