package io.tailswap.internal.planner.routes;

import io.tailswap.internal.solver.Deadline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Cools the {@link FleetDual} until its bound is as good as the linear program's, and heats it if it would freeze short of that. */
final class Descent {
    private static final double COOLING = 0.87;
    private static final double FAST_COOLING = 0.7;
    private static final double HEATING = 1.25;

    // Shares of what smoothing costs. Cooling gains about the first in a stage, so a faster climb is worth waiting for.
    private static final double SLOW_CLIMB = 0.1;
    private static final double FAST_CLIMB = 0.5;

    /** After so many stages of waiting, even a slow climb is helped by heating. */
    private static final int LONG_CLIMB = 12;

    // Shares of the bound that smoothing may cost.
    private static final double FIT_FOR_DIVING = 0.01;
    private static final double COLD = 0.001;

    /** Takes the bound's place in those shares once the descent is deep, so that it ends within a fraction of an exchange. */
    private static final double DEEP_SCALE = 250;

    /** It ends after so many stages whatever the temperature. */
    private static final int MOST_STAGES = 400;

    private final PenalisedProblem problem;
    private final FleetDual fleet;
    private double temperature;
    private Lagrangian best;
    private @Nullable Start divingStart;
    private boolean deep;
    private boolean cold;
    private int stages;
    private int climbingStages;

    /** Multipliers, and the temperature that they belong to. */
    record Start(SmoothDual dual, double temperature) {}

    Descent(PenalisedProblem problem, Start start, AircraftGraphs graphs, double knownBound) {
        this.problem = problem;
        fleet = new FleetDual(problem, start.dual(), graphs);
        temperature = start.temperature();
        double[] first = start.dual().multipliers();
        // The known bound owes nothing to the cap on exchanges.
        first[problem.layout.exchangeRow()] = 0;
        best = new Lagrangian(problem.bound(first, 0).multipliers(), knownBound);
    }

    /** The highest bound so far. */
    Lagrangian best() {
        return best;
    }

    boolean isCold() {
        return cold;
    }

    boolean isDeep() {
        return deep;
    }

    /** Lets the descent go on until its bound tells solutions of one cost apart by their exchanges. */
    void deepen() {
        deep = true;
        cold = false;
        divingStart = null;
        stages = 0;
    }

    /** Where a dive should start, once the descent has passed it. */
    Optional<Start> divingStart() {
        return Optional.ofNullable(divingStart);
    }

    void stage(Deadline deadline) {
        fleet.stage(temperature, deadline).ifPresent(this::record);
        SmoothDual dual = fleet.dual();
        double excess = fleet.excess() + 1;
        boolean settled = !dual.isUnderPressure() && dual.climb() < SLOW_CLIMB * excess;
        climbingStages = settled ? 0 : climbingStages + 1;
        double scale = deep ? DEEP_SCALE : problem.scaleAt(best.bound());
        double share = temperature / scale;
        cold = ++stages >= MOST_STAGES || (settled && share * (excess + dual.lossOnUnusedExchanges()) < COLD);
        if (divingStart == null && (cold || (settled && share * excess < FIT_FOR_DIVING))) {
            divingStart = new Start(dual.copy(), temperature);
        }
        if (cold) {
            record(fleet.survey(temperature));
        } else {
            temperature = Math.min(problem.fine(), temperature * (settled ? cooling() : heating(excess)));
        }
    }

    private double cooling() {
        return fleet.dual().isSolved() ? FAST_COOLING : COOLING;
    }

    private double heating(double excess) {
        double least = climbingStages > LONG_CLIMB ? SLOW_CLIMB : FAST_CLIMB;
        return fleet.dual().climb() > least * excess ? HEATING : 1;
    }

    private void record(Lagrangian found) {
        best = found.bound() > best.bound() ? found : best;
    }
}
