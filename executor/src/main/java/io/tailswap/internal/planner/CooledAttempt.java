package io.tailswap.internal.planner;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.CostLine;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.routes.Cooling;
import io.tailswap.internal.planner.routes.CoolingMethod;
import io.tailswap.internal.planner.routes.FastMethod;
import io.tailswap.internal.solver.Deadline;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A goal of least cost on a large network. Cooling gives it a bound and a solution near the bound. After that, branch and
 * price, the neighbourhood search and further dives take turns.
 */
final class CooledAttempt implements Attempt {
    /** The share of the time left that cooling may take at once. The search has the rest, so that there is a plan in any case. */
    private static final double COOLING_SHARE = 0.85;

    /** From this size on, sweeping the network once for each aircraft is too slow, so the bound is the pooled one. */
    private static final long HUGE_NETWORK = 500_000_000;

    /** Within this share of the bound, a dive is unlikely to find better. */
    private static final double CLOSE = 0.005;

    private final Goal goal;
    private final Means means;
    private double pooledBound;
    private @Nullable Cooling cooling;
    private @Nullable Attempt proof;
    private int turns;

    /** What all goals on one network share. */
    record Means(
            Network network, Archive archive, CoolingMethod cooling, FastMethod exact, NeighbourhoodSearch search) {}

    CooledAttempt(Goal goal, Means means) {
        this.goal = goal;
        this.means = means;
    }

    static boolean isHuge(Network network) {
        return network.size() >= HUGE_NETWORK;
    }

    /** The first answer takes what it needs, whatever the effort. */
    @Override
    public void advance(long effort, Deadline deadline) {
        boolean huge = isHuge(means.network());
        if (isFinished()) {
            return;
        }
        if (cooling == null) {
            pooledBound = means.cooling().pooledBound(goal, deadline.share(huge ? 0.4 : COOLING_SHARE));
        }
        if (huge || effort == 0 || deadline.passed()) {
            search(effort, deadline);
            return;
        }
        Cooling begun = cooling == null ? means.cooling().begin(goal) : cooling;
        cooling = begun;
        if (!begun.hasFirstAnswer()) {
            begun.findFirstAnswer(deadline.share(COOLING_SHARE));
            if (!begun.hasFirstAnswer()) {
                search(effort, deadline);
            }
            return;
        }
        takeTurn(begun, Math.min(effort, SHORT_EFFORT * (1 + turns / 3)), deadline);
    }

    @Override
    public boolean isFinished() {
        return (proof != null && proof.isFinished()) || value() - 1 + Goal.ROUNDING < bound();
    }

    @Override
    public boolean canAdvance() {
        return !isFinished() && (proof == null || proof.canAdvance());
    }

    @Override
    public double bound() {
        return Math.max(
                Math.max(pooledBound, cooling == null ? 0 : cooling.bound()), proof == null ? 0 : proof.bound());
    }

    @Override
    public Optional<CostLine> costLine() {
        return Optional.ofNullable(cooling).map(Cooling::costLine);
    }

    private void takeTurn(Cooling cooled, long effort, Deadline deadline) {
        int turn = turns++ % 3;
        if (turn == 1 && cooled.canDive() && !isClose()) {
            cooled.dive(deadline);
        } else if (turn < 2) {
            search(effort, deadline);
        } else if (cooled.mightProve(value())) {
            cooled.deepen();
            cooled.findFirstAnswer(deadline);
        } else {
            proof = proof == null ? means.exact().begin(goal, cooled.multipliers()) : proof;
            proof.advance(effort, deadline);
        }
    }

    private void search(long effort, Deadline deadline) {
        for (long left = effort;
                left > 0 && value() > 0 && !deadline.passed();
                left -= NeighbourhoodSearch.STEP_EFFORT) {
            means.search().step(goal, deadline);
        }
    }

    private boolean isClose() {
        return bound() >= (1 - CLOSE) * value();
    }

    private double value() {
        return means.archive().bestValue(goal);
    }
}
