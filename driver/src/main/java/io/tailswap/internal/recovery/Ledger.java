package io.tailswap.internal.recovery;

import io.tailswap.internal.recovery.network.Archive;
import io.tailswap.internal.recovery.network.Attempt;
import io.tailswap.internal.recovery.network.Caps;
import io.tailswap.internal.recovery.network.Goal;
import io.tailswap.internal.recovery.network.Method;
import io.tailswap.internal.recovery.network.Solution;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The goals attempted so far, and what follows from them for any caps. */
final class Ledger {
    private final Method method;
    private final Archive archive;
    private final Map<Goal, Attempt> attempts = new LinkedHashMap<>();

    Ledger(Method method, Archive archive) {
        this.method = method;
        this.archive = archive;
    }

    /** The attempt at a goal, which is begun if there is none yet. */
    Attempt attempt(Goal goal) {
        return attempts.computeIfAbsent(goal, method::begin);
    }

    /** Whether these caps need no attempt of their own, having had one or being settled by another. */
    boolean isCovered(Caps caps) {
        return attempts.containsKey(Goal.cheapest(caps)) || isSettled(caps);
    }

    /** Whether the best solution within these caps, or the lack of one, is proved. */
    boolean isSettled(Caps caps) {
        return attempts.entrySet().stream()
                .anyMatch(entry ->
                        answers(entry.getKey(), caps) && entry.getValue().isFinished());
    }

    /** No solution within these caps is cheaper. */
    long leastCost(Caps caps) {
        return attempts.entrySet().stream()
                .filter(entry -> entry.getKey().caps().contain(caps))
                .mapToLong(entry -> entry.getKey().leastCost(entry.getValue().bound()))
                .max()
                .orElse(0);
    }

    /** The goals that are not settled, loosest first, since proving a loose cap can settle tighter ones. */
    List<Goal> unsettled() {
        return attempts.keySet().stream()
                .filter(goal -> !isSettled(goal.caps()))
                .sorted(Comparator.comparingInt(goal -> -goal.caps().exchanges()))
                .toList();
    }

    /** The best solution of each goal attempted. */
    List<Solution> answers() {
        return attempts.keySet().stream()
                .map(archive::best)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** Whether a goal's best known solution, or its lack of one, holds under these tighter caps too. */
    private boolean answers(Goal goal, Caps caps) {
        return goal.caps().contain(caps) && archive.best(goal).stream().allMatch(best -> caps.admit(best.score()));
    }
}
