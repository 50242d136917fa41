package io.tailswap.internal.planner;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Score;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.solver.Deadline;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The epsilon-constraint method: solves the program under one set of caps after another.
 *
 * <p>Every cap gets the same small effort before any gets more, so one hard proof cannot use up the time. Effort is
 * counted rather than timed, so two runs differ only in where the deadline cuts them off.
 */
final class Sweep {

    private final Attempts attempts;
    private final Archive archive;
    private final CapOrder order;
    private final int maxPlans;

    Sweep(Attempts attempts, Archive archive, CapOrder order, int maxPlans) {
        this.attempts = attempts;
        this.archive = archive;
        this.order = order;
        this.maxPlans = maxPlans;
    }

    /** Works until all is proved or the deadline passes. {@code proved} is told of each cap that is finished. */
    void run(Deadline deadline, Consumer<Caps> proved) {
        BiConsumer<Caps, Long> work = (caps, effort) -> {
            if (!deadline.passed() && attempts.advance(caps, effort, deadline)) {
                proved.accept(caps);
            }
        };
        work.accept(order.loosest(), Attempt.SHORT_EFFORT);
        long effort = Attempt.SHORT_EFFORT;
        while (hasWork() && !deadline.passed()) {
            for (Optional<Caps> caps = next(); caps.isPresent() && !deadline.passed(); caps = next()) {
                work.accept(caps.get(), Attempt.SHORT_EFFORT);
            }
            for (Caps caps : attempts.open()) {
                work.accept(caps, effort);
            }
            effort = Math.min(2 * effort, Attempt.LONG_EFFORT);
        }
    }

    /** Whether it has proved all that was asked of it. */
    boolean isComplete() {
        return attempts.isBegun(order.loosest()) && attempts.areSettled() && next().isEmpty();
    }

    /** The best trade-offs known. If there are too many, those of the first caps tried, which are well spread. */
    List<Solution> solutions() {
        List<Solution> all = archive.within(order.loosest()).stream()
                .filter(solution -> attempts.best(capsOf(solution)).equals(Optional.of(solution)))
                .toList();
        if (all.size() <= maxPlans) {
            return all;
        }
        return Stream.of(
                        attempts.best(order.loosest()).stream(),
                        attempts.answers().stream().map(answer -> surerTwin(answer, all)),
                        all.stream())
                .flatMap(Function.identity())
                .filter(all::contains)
                .distinct()
                .limit(maxPlans)
                .toList();
    }

    /** The tightest caps that admit a solution. */
    Caps capsOf(Solution solution) {
        Caps caps = order.loosest().withExchanges(solution.score().exchanges());
        return order.capsDelay() ? caps.withDelay(solution.score().delay()) : caps;
    }

    /** A solution whose gap is wide gives way to one with a narrow gap that has fewer exchanges and costs hardly more. */
    private Solution surerTwin(Solution solution, List<Solution> all) {
        Caps caps = capsOf(solution);
        return all.stream()
                .filter(other -> caps.admit(other.score()) && !attempts.hasWideGap(capsOf(other)))
                .filter(other -> other.score().cost()
                        <= (1 + Attempts.WIDE) * solution.score().cost())
                .min(Comparator.comparing(Solution::score, Score.PREFERENCE))
                .orElse(solution);
    }

    private boolean hasWork() {
        return !attempts.open().isEmpty() || next().isPresent();
    }

    private Optional<Caps> next() {
        if (attempts.answers().size() >= maxPlans) {
            return Optional.empty();
        }
        Coverage settled = attempts.settled();
        Predicate<Caps> canWait = attempts.waiting();
        return order.next(
                caps -> attempts.isBegun(caps) || settled.includes(caps) || canWait.test(caps),
                archive.within(order.loosest()).stream().map(Solution::score).toList());
    }
}
