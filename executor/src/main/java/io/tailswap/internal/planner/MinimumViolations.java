package io.tailswap.internal.planner;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.solver.Deadline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Finds the fewest rules that must be broken. Each missed check, each broken half of a lock, each aircraft away from its end airport and each one
 * short at an airport counts as one, and so does exceeding the cap on exchanges.
 *
 * @param loosest the ways of breaking so few: within the cap on exchanges, beyond it, or both
 * @param proven whether no plan breaks fewer
 */
record MinimumViolations(List<Caps> loosest, boolean proven) {

    /** Searches for them. It is for use when no known solution keeps every rule that can be kept. */
    static MinimumViolations find(
            Network network, Method method, Archive archive, int maxExchanges, Deadline deadline) {
        int unlimited = network.tasks().size();
        Goal within = Goal.leastBroken(network, maxExchanges);
        Deadline firstHalf = deadline.share(0.5);
        boolean proven = minimise(within, method, archive, firstHalf);
        // A solver that gives no proofs ends the first search unproven, but with time left.
        boolean ended = proven || !firstHalf.passed();
        if (ended && maxExchanges < unlimited && breaks(within, archive) > network.unavoidableBreaks()) {
            proven &= minimise(Goal.leastBroken(network, unlimited), method, archive, deadline.share(0.5));
        }
        return new MinimumViolations(asKnown(network, archive, maxExchanges).loosest(), proven);
    }

    /** The fewest that any solution in the archive breaks. */
    static MinimumViolations asKnown(Network network, Archive archive, int maxExchanges) {
        int unlimited = network.tasks().size();
        Goal within = Goal.leastBroken(network, maxExchanges);
        Goal beyond = Goal.leastBroken(network, unlimited);
        long fewest = Math.min(breaks(within, archive), breaks(beyond, archive) + 1);
        List<Caps> loosest = new ArrayList<>();
        if (breaks(within, archive) == fewest) {
            loosest.add(new Caps((int) fewest, maxExchanges, Caps.NONE));
        }
        if (breaks(beyond, archive) + 1 == fewest) {
            loosest.add(new Caps((int) fewest - 1, unlimited, Caps.NONE));
        }
        return new MinimumViolations(loosest, fewest == network.unavoidableBreaks());
    }

    /** Stops as soon as the number of breaks is proved, since cost is in the goal only to guide the search. */
    private static boolean minimise(Goal goal, Method method, Archive archive, Deadline deadline) {
        Attempt attempt = method.begin(goal);
        BooleanSupplier proved =
                () -> attempt.isFinished() || attempt.bound() > (double) breaks(goal, archive) * goal.perBreak() - 0.5;
        for (long effort = Attempt.SHORT_EFFORT / 8;
                !proved.getAsBoolean() && attempt.canAdvance() && !deadline.passed();
                effort = Math.min(2 * effort, Attempt.LONG_EFFORT)) {
            attempt.advance(effort, deadline);
        }
        return proved.getAsBoolean();
    }

    private static long breaks(Goal goal, Archive archive) {
        return archive.best(goal).map(best -> best.score().breaks()).orElse(Caps.NONE);
    }
}
