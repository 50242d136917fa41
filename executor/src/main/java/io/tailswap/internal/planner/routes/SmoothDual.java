package io.tailswap.internal.planner.routes;

import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Lbfgs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Lagrangian function of the shared rows, made smooth: each aircraft takes every route with a probability that falls
 * with the route's reduced cost (Nesterov 2005). Its gradient is by how much the fleet then misses each row, so a
 * quasi-Newton method finds multipliers at which the fleet meets them all. The lower the temperature, the nearer those
 * are to the linear program's duals.
 */
final class SmoothDual {

    /** A stage ends when no row is missed by more. */
    private static final double SOLVED = 0.03;

    /** The share of its speed that the multipliers keep from one stage to the next. */
    private static final double MOMENTUM = 0.9;

    /** In temperatures. Without it, every aircraft would spread over the flights of all its class. */
    static final double LEAST_EXCHANGE_PRICE = 5;

    private static final double BEARABLE_PRESSURE = 2;

    /** Up to this pressure, a stage that undoes the last may only be correcting for the routes that graphs leave out. */
    private static final double NOISY_PRESSURE = 3;

    private static final double LEAST_TRUST = 0.1;

    private final PenalisedProblem problem;
    private final MoveNumbers moves;
    private final GroundColumns ground;
    private final double[] multipliers;
    private double[] groundValues;

    // By row, in temperatures.
    private final double[] drift;
    private double[] lastMoves;

    /** The share of the widest radius that the next stage has. It falls when stages undo each other. */
    private double trust = 0.5;

    private double pressure;
    private double climb;
    private boolean solved;

    SmoothDual(PenalisedProblem problem, double[] start) {
        this.problem = problem;
        moves = problem.moves;
        ground = problem.ground;
        multipliers = start.clone();
        groundValues = new double[ground.size()];
        drift = new double[start.length];
        lastMoves = new double[start.length];
    }

    /** Another that starts from these multipliers, at rest. */
    SmoothDual copy() {
        SmoothDual copy = new SmoothDual(problem, multipliers);
        copy.groundValues = groundValues;
        return copy;
    }

    double[] multipliers() {
        return multipliers.clone();
    }

    /** By how much the fleet missed the rows at the last stage because multipliers could not move further. */
    double pressure() {
        return pressure;
    }

    /** Whether multipliers have far to go, so that the temperature must not fall yet. */
    boolean isUnderPressure() {
        return pressure > BEARABLE_PRESSURE;
    }

    /** In temperatures, how fast the function is rising as the multipliers drift, a stage. */
    double climb() {
        return climb;
    }

    /** Whether the last stage met every row before its steps ran out. */
    boolean isSolved() {
        return solved;
    }

    /** In temperatures, what the {@link #LEAST_EXCHANGE_PRICE} takes off the bound. */
    double lossOnUnusedExchanges() {
        return LEAST_EXCHANGE_PRICE
                * IntStream.range(0, ground.size())
                        .filter(column -> ground.rows[column] == moves.layout().exchangeRow())
                        .mapToDouble(column -> groundValues[column])
                        .sum();
    }

    /** Moves the multipliers on in the direction in which they have been going, and returns them. */
    double[] coast(double temperature) {
        for (int row = 0; row < drift.length; row++) {
            drift[row] *= MOMENTUM;
            multipliers[row] += temperature * drift[row];
        }
        for (int column = 0; column < ground.size(); column++) {
            drift[ground.rows[column]] += keepWithin(column, temperature) / temperature;
        }
        return multipliers();
    }

    /** Moves the multipliers towards the optimum over graphs that were built for them at this temperature. */
    void solve(List<RouteGraph> graphs, double temperature, double widestRadius, int mostSteps, Deadline deadline) {
        double[] reducedCosts = IntStream.range(0, ground.size())
                .mapToDouble(column -> reducedCost(column, temperature) / temperature)
                .toArray();
        SmoothStage stage = new SmoothStage(graphs, moves, ground, reducedCosts, groundValues, trust * widestRadius);
        Lbfgs search = new Lbfgs(stage, stage.inverseCurvatures());
        boolean gaining = true;
        for (int step = 0; step < mostSteps && gaining && !deadline.passed(); step++) {
            gaining = search.step() && search.steepestSlope() > SOLVED;
        }

        groundValues = stage.groundValues();
        solved = search.steepestSlope() <= SOLVED;
        double[] restraints =
                Arrays.stream(search.point()).map(stage::restraint).toArray();
        pressure = Arrays.stream(restraints).map(Math::abs).sum();
        move(search.point(), temperature);
        climb = Lbfgs.dot(restraints, drift);
    }

    private void move(double[] steps, double temperature) {
        boolean overshot =
                pressure > NOISY_PRESSURE && (Lbfgs.dot(steps, drift) < 0 || Lbfgs.dot(steps, lastMoves) < 0);
        trust = overshot ? Math.max(LEAST_TRUST, 0.6 * trust) : Math.min(1, 1.1 * trust);
        lastMoves = steps;
        for (int row = 0; row < steps.length; row++) {
            multipliers[row] += temperature * steps[row];
            drift[row] = overshot ? 0 : drift[row] + steps[row];
        }
        for (int column = 0; column < ground.size(); column++) {
            keepWithin(column, temperature);
        }
    }

    /** Moves a multiplier back to the price of a ground column, beyond which it only lowers the bound. Returns the move. */
    private double keepWithin(int column, double temperature) {
        double back = Math.min(0, reducedCost(column, temperature)) * ground.signs[column];
        multipliers[ground.rows[column]] += back;
        return back;
    }

    private double reducedCost(int column, double temperature) {
        boolean isUnusedExchange = ground.rows[column] == moves.layout().exchangeRow();
        return ground.reducedCost(column, multipliers) - (isUnusedExchange ? LEAST_EXCHANGE_PRICE * temperature : 0);
    }
}
