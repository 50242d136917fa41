package io.tailswap.internal.recovery;

import io.tailswap.internal.recovery.network.Archive;
import io.tailswap.internal.recovery.network.Attempt;
import io.tailswap.internal.recovery.network.Caps;
import io.tailswap.internal.recovery.network.Goal;
import io.tailswap.internal.recovery.network.Score;
import io.tailswap.internal.recovery.network.Solution;
import io.tailswap.internal.solver.Deadline;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The epsilon-constraint method: solves the program under one cap on exchanges after another.
 *
 * <p>Caps are taken so that the plans span the range at any moment: the loosest, then the tightest, then the middle of the
 * widest stretch left. Every cap gets the same small effort before any gets more, so one hard proof cannot use up the time.
 * Effort is counted rather than timed, so two runs differ only in where the deadline cuts them off.
 */
final class Sweep {
    /** Roughly half a second. */
    private static final long FIRST_EFFORT = 500_000_000;

    /** In a stretch this short, going down from its top wastes fewer solves than halving it. */
    private static final int SHORT_STRETCH = 4;

    private final Ledger ledger;
    private final Archive archive;
    private final Caps loosest;
    private final int maxPlans;
    private final Deadline deadline;
    private final Consumer<Solution> proved;
    private final Set<Solution> announced = new HashSet<>();

    Sweep(Ledger ledger, Archive archive, Caps loosest, int maxPlans, Deadline deadline, Consumer<Solution> proved) {
        this.ledger = ledger;
        this.archive = archive;
        this.loosest = loosest;
        this.maxPlans = maxPlans;
        this.deadline = deadline;
        this.proved = proved;
    }

    /** True if it proved all that was asked of it. */
    boolean run() {
        Goal top = Goal.cheapest(loosest);
        do {
            advance(top, 10 * FIRST_EFFORT);
        } while (archive.best(top).isEmpty() && isWorthEffort(top));
        for (long effort = FIRST_EFFORT; ; effort *= 2) {
            for (Optional<Caps> caps = nextCaps(); caps.isPresent() && !deadline.passed(); caps = nextCaps()) {
                advance(Goal.cheapest(caps.get()), FIRST_EFFORT);
            }
            if (ledger.unsettled().stream().noneMatch(this::isWorthEffort)) {
                return ledger.unsettled().isEmpty() && nextCaps().isEmpty();
            }
            for (Goal goal : ledger.unsettled()) {
                if (isWorthEffort(goal)) {
                    advance(goal, effort);
                }
            }
        }
    }

    /** The best trade-offs known, from the cheapest. */
    List<Solution> solutions() {
        List<Solution> all = IntStream.rangeClosed(0, loosest.exchanges())
                .mapToObj(cap -> archive.best(Goal.cheapest(loosest.withExchanges(cap))))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
        return (all.size() <= maxPlans ? all : ledger.answers())
                .stream()
                        .limit(maxPlans)
                        .sorted(Comparator.comparing(Solution::score, Score.PREFERENCE))
                        .toList();
    }

    private boolean isWorthEffort(Goal goal) {
        return !deadline.passed()
                && !ledger.isSettled(goal.caps())
                && ledger.attempt(goal).canAdvance();
    }

    private void advance(Goal goal, long effort) {
        Attempt attempt = ledger.attempt(goal);
        attempt.advance(effort, deadline);
        if (attempt.isFinished()) {
            archive.best(goal).filter(announced::add).ifPresent(proved);
        }
    }

    private Optional<Caps> nextCaps() {
        if (ledger.answers().size() >= maxPlans) {
            return Optional.empty();
        }
        int widest = 0;
        int widestTop = 0;
        int length = 0;
        for (int cap = 0; cap <= loosest.exchanges(); cap++) {
            length = ledger.isCovered(loosest.withExchanges(cap)) ? 0 : length + 1;
            if (cap == 0 && length > 0) {
                return Optional.of(loosest.withExchanges(0));
            }
            if (length >= widest) {
                widest = length;
                widestTop = cap;
            }
        }
        return widest == 0
                ? Optional.empty()
                : Optional.of(loosest.withExchanges(widestTop - (widest <= SHORT_STRETCH ? 0 : widest / 2)));
    }
}
