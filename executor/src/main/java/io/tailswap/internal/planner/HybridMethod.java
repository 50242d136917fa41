package io.tailswap.internal.planner;

import io.tailswap.internal.planner.flow.PooledRelaxation;
import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.CostLine;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.routes.CoolingMethod;
import io.tailswap.internal.planner.routes.FastMethod;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Solver;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the fast methods for each goal. Most goals go to branch and price, which shares its effort with a
 * neighbourhood search wherever it is slow to find good solutions. Those stand if time runs out, and they let reduced
 * costs rule out more arcs in the proof. Where a simplex is too slow, goals of least cost go to a {@link CooledAttempt}.
 */
final class HybridMethod implements Method {
    /** From this size on a relaxation may take seconds if the disruption is wide. */
    private static final long MIDDLING_NETWORK = 1_000_000;

    private static final int WIDE_DISRUPTION = 10;

    /** From this size on every relaxation does. */
    private static final long LARGE_NETWORK = 5_000_000;

    /** The most effort in one turn. A goal that has had as much counts as hard on any network. */
    private static final long TURN = 2 * Attempt.SHORT_EFFORT;

    /** A goal that branch and price has not finished with this effort is cooled as well. */
    private static final long EFFORT_BEFORE_COOLING = 4 * TURN;

    /** The steps in a row that may fail before branch and price gets its first turn. */
    private static final int LEAST_PATIENCE = 10;

    /** Within this share of the bound, a solution is better left to branch and price. */
    private static final double CLOSE = 0.01;

    private static final double POOLED_SHARE_OF_TIME = 0.3;

    private final Network network;
    private final Archive archive;
    private final FastMethod exact;
    private final NeighbourhoodSearch search;

    /** Whether a simplex is too slow here. */
    private final boolean large;

    private final int firstPatience;
    private @Nullable CoolingMethod cooling;

    /** Under a narrow disruption, the loosest cap is near the schedule, from which a simplex starts. It is the first goal. */
    private boolean simplexFirst;

    /** Set when even the pooled relaxation is too much, so that branching would only waste time. */
    private boolean beyondProof;

    HybridMethod(
            Network network,
            List<AircraftRoute> known,
            int disturbedAircraft,
            Archive archive,
            Solver solver,
            Deadline deadline) {
        this.network = network;
        this.archive = archive;
        boolean middling = network.size() >= MIDDLING_NETWORK;
        large = network.size() >= LARGE_NETWORK || (middling && disturbedAircraft >= WIDE_DISRUPTION);
        simplexFirst = disturbedAircraft < WIDE_DISRUPTION && !CooledAttempt.isHuge(network);
        firstPatience = LEAST_PATIENCE + disturbedAircraft / 4;
        search = new NeighbourhoodSearch(network, archive);
        exact = new FastMethod(network, archive, known, goal -> {
            PooledRelaxation pooled =
                    PooledRelaxation.solve(network, goal, solver, deadline.share(POOLED_SHARE_OF_TIME));
            beyondProof = middling && pooled.cutShort();
            return pooled.duals();
        });
    }

    @Override
    public Attempt begin(Goal goal) {
        boolean cools = large && suitsCooling(goal) && !simplexFirst;
        simplexFirst = false;
        return cools ? cooled(goal) : new Alternation(goal);
    }

    private static boolean suitsCooling(Goal goal) {
        return goal.perBreak() == 0 && goal.caps().delay() == Caps.NONE;
    }

    private Attempt cooled(Goal goal) {
        cooling = cooling == null ? new CoolingMethod(network, archive) : cooling;
        return new CooledAttempt(goal, new CooledAttempt.Means(network, archive, cooling, exact, search));
    }

    private final class Alternation implements Attempt {
        private final Goal goal;
        private final double firstBound;
        private @Nullable Attempt proof;
        private @Nullable Attempt cooled;
        private long spent;

        Alternation(Goal goal) {
            this.goal = goal;
            firstBound = Optional.ofNullable(goal.perBreak() > 0 ? cooling : null)
                    .flatMap(method -> method.multipliersForBreaks(goal))
                    .map(multipliers -> exact.begin(goal, multipliers).bound())
                    .orElse(0.0);
        }

        @Override
        public void advance(long effort, Deadline deadline) {
            long left = effort;
            do {
                takeTurns(Math.min(left, TURN), deadline);
                left -= TURN;
            } while (left > 0 && canAdvance() && !deadline.passed());
        }

        @Override
        public boolean isFinished() {
            return (proof != null && proof.isFinished()) || (cooled != null && cooled.isFinished());
        }

        @Override
        public boolean canAdvance() {
            return !isFinished() && (proof == null || proof.canAdvance());
        }

        @Override
        public double bound() {
            return Stream.of(proof, cooled)
                    .filter(Objects::nonNull)
                    .mapToDouble(Attempt::bound)
                    .reduce(firstBound, Math::max);
        }

        @Override
        public Optional<CostLine> costLine() {
            return Optional.ofNullable(cooled).flatMap(Attempt::costLine);
        }

        private void takeTurns(long effort, Deadline deadline) {
            if (large && spent == 0 && effort > 0) {
                search.untilStalled(goal, firstPatience, deadline.share(0.3));
            }
            if (proof == null && !beyondProof && !deadline.passed()) {
                proof = exact.begin(goal);
            }
            if (proof != null && !beyondProof) {
                proof.advance(effort, deadline.share(0.7));
            }
            spent += effort;
            if (!isFinished()) {
                help(effort, deadline);
            }
        }

        private void help(long effort, Deadline deadline) {
            boolean far = (large || spent >= TURN) && bound() < (1 - CLOSE) * archive.bestValue(goal);
            if (suitsCooling(goal) && (beyondProof || spent > EFFORT_BEFORE_COOLING)) {
                cooled = cooled == null ? cooled(goal) : cooled;
                cooled.advance(effort, deadline);
            } else if (beyondProof || far) {
                search.untilStalled(goal, effort / NeighbourhoodSearch.STEP_EFFORT, deadline.share(0.5));
            }
        }
    }
}
