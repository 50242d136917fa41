package io.tailswap.internal.planner;

import io.tailswap.internal.planner.flow.PooledRelaxation;
import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.routes.CoolingMethod;
import io.tailswap.internal.planner.routes.FastMethod;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Solver;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Branch and price that shares its effort with a neighbourhood search wherever it is slow to find good solutions. Those
 * stand if time runs out, and they let reduced costs rule out more arcs in the proof.
 */
final class HybridMethod implements Method {
    /** From this size on a relaxation may take seconds if the disruption is wide, and then the search goes first once. */
    private static final long MIDDLING_NETWORK = 1_000_000;

    private static final int WIDE_DISRUPTION = 10;

    /** From this size on every relaxation does. */
    private static final long LARGE_NETWORK = 5_000_000;

    /** The most effort in one turn. A goal that has had as much counts as hard on any network. */
    private static final long TURN = 2 * Attempt.SHORT_EFFORT;

    /** The steps in a row that may fail before branch and price gets its first turn. */
    private static final int LEAST_PATIENCE = 10;

    /** Within this share of the bound, a solution is better left to branch and price. */
    private static final double CLOSE = 0.01;

    private static final double POOLED_SHARE_OF_TIME = 0.3;

    private final Archive archive;
    private final FastMethod exact;
    private final CooledAttempt.@Nullable Means cooled;
    private final NeighbourhoodSearch search;
    private final boolean large;
    private final int firstPatience;
    private boolean searchFirst;

    /** Set when even the pooled relaxation is too much, so that branching would only waste time. */
    private boolean beyondProof;

    HybridMethod(
            Network network,
            List<AircraftRoute> known,
            int disturbedAircraft,
            Archive archive,
            Solver solver,
            Deadline deadline) {
        this.archive = archive;
        boolean middling = network.size() >= MIDDLING_NETWORK;
        large = network.size() >= LARGE_NETWORK;
        searchFirst = large || (middling && disturbedAircraft >= WIDE_DISRUPTION);
        firstPatience = LEAST_PATIENCE + disturbedAircraft / 4;
        search = new NeighbourhoodSearch(network, archive);
        exact = new FastMethod(network, archive, known, goal -> {
            PooledRelaxation pooled =
                    PooledRelaxation.solve(network, goal, solver, deadline.share(POOLED_SHARE_OF_TIME));
            beyondProof = middling && pooled.cutShort();
            return pooled.duals();
        });
        cooled = searchFirst
                ? new CooledAttempt.Means(network, archive, new CoolingMethod(network, archive), exact, search)
                : null;
    }

    @Override
    public Attempt begin(Goal goal) {
        boolean suitsCooling = goal.perBreak() == 0 && goal.caps().delay() == Caps.NONE;
        return cooled != null && suitsCooling ? new CooledAttempt(goal, cooled) : new Alternation(goal);
    }

    private final class Alternation implements Attempt {
        private final Goal goal;
        private @Nullable Attempt proof;
        private long spent;

        Alternation(Goal goal) {
            this.goal = goal;
        }

        @Override
        public void advance(long effort, Deadline deadline) {
            long left = effort;
            do {
                takeTurns(Math.min(left, TURN), deadline);
                left -= TURN;
            } while (left > 0 && !isFinished() && canAdvance() && !deadline.passed());
        }

        private void takeTurns(long effort, Deadline deadline) {
            if (searchFirst && spent == 0 && effort > 0) {
                searchFirst = large;
                search.untilStalled(goal, firstPatience, deadline.share(0.3));
            }
            if (proof == null && !beyondProof && !deadline.passed()) {
                proof = exact.begin(goal);
            }
            if (proof != null && !beyondProof) {
                proof.advance(effort, deadline.share(0.7));
            }
            spent += effort;
            if (!isFinished()
                    && (beyondProof || ((large || spent >= TURN) && bound() < (1 - CLOSE) * archive.bestValue(goal)))) {
                search.untilStalled(goal, effort / NeighbourhoodSearch.STEP_EFFORT, deadline.share(0.5));
            }
        }

        @Override
        public boolean isFinished() {
            return proof != null && proof.isFinished();
        }

        @Override
        public boolean canAdvance() {
            return proof == null || proof.canAdvance();
        }

        @Override
        public double bound() {
            return proof == null ? 0 : proof.bound();
        }
    }
}
