package io.tailswap.internal.planner;

import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.CostLine;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.solver.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** The goals of least cost attempted so far, and what follows from them for any caps. */
final class Attempts {
    // Gaps, as shares of the cost.
    private static final double NEAR = 0.01;
    static final double WIDE = 0.05;

    private final Method method;
    private final Archive archive;
    private final double tolerance;
    private final Map<Caps, Attempt> open = new LinkedHashMap<>();
    private final Set<Caps> begun = new LinkedHashSet<>();
    private final List<Caps> finished = new ArrayList<>();

    /** By caps, the cost below which there is no solution. */
    private final Map<Caps, Long> leastCosts = new HashMap<>();

    private final Map<Caps, CostLine> lines = new HashMap<>();

    /** Attempts that end once their gap is within {@code tolerance}, a share of the cost. */
    Attempts(Method method, Archive archive, double tolerance) {
        this.tolerance = tolerance;
        this.method = method;
        this.archive = archive;
    }

    /** Works on the cheapest solution within some caps. True if that finished the job. */
    boolean advance(Caps caps, long effort, Deadline deadline) {
        Goal goal = Goal.cheapest(caps);
        Attempt attempt = begun.add(caps) ? method.begin(goal) : open.get(caps);
        if (attempt == null) {
            return false;
        }
        attempt.advance(effort, deadline);
        leastCosts.put(caps, goal.leastCost(attempt.bound()));
        attempt.costLine().ifPresent(line -> lines.put(caps, line));
        if (attempt.isFinished()) {
            finished.add(caps);
        }
        open.put(caps, attempt);
        // A search tree is large, so one is kept only while it can still be of use.
        Coverage settled = settled();
        open.entrySet()
                .removeIf(entry -> !entry.getValue().canAdvance()
                        || settled.includes(entry.getKey())
                        || isWithin(entry.getKey(), tolerance));
        return attempt.isFinished();
    }

    /** Records a proof, from elsewhere, that there is no solution within these caps. */
    void ruleOut(Caps caps) {
        finished.add(caps);
        open.remove(caps);
    }

    boolean hasWideGap(Caps caps) {
        return !isWithin(caps, WIDE);
    }

    boolean isBegun(Caps caps) {
        return begun.contains(caps);
    }

    /** The caps within which the best solution, or the lack of one, is proved. */
    Coverage settled() {
        return new Coverage(finished.stream()
                .map(caps -> new Coverage.Sector(caps, best(caps).map(Solution::score)))
                .toList());
    }

    /**
     * The caps on which more effort could tell. Those whose gaps are wide come first, and then the loosest, since proving a
     * loose cap can settle tighter ones.
     */
    List<Caps> open() {
        Comparator<Caps> loosestFirst = Comparator.comparingInt(Caps::delay)
                .thenComparingInt(Caps::exchanges)
                .reversed();
        return open.keySet().stream()
                .sorted(Comparator.comparing((Caps caps) -> !hasWideGap(caps)).thenComparing(loosestFirst))
                .toList();
    }

    /** Whether the best solution known within some caps is proved to be within a share of the least cost. */
    private boolean isWithin(Caps caps, double share) {
        return share > 0
                && best(caps)
                        .filter(best ->
                                leastCost(caps) >= (1 - share) * best.score().cost())
                        .isPresent();
    }

    /** Whether everything begun is settled, or within the tolerance. */
    boolean areSettled() {
        Coverage settled = settled();
        return begun.stream().allMatch(caps -> settled.includes(caps) || isWithin(caps, tolerance));
    }

    /** The caps that need no attempt of their own, at least until those that are begun are settled. */
    Predicate<Caps> waiting() {
        double share = areSettled() ? tolerance : Math.max(NEAR, tolerance);
        return caps -> isWithin(caps, share);
    }

    /** No solution within these caps is cheaper. */
    long leastCost(Caps caps) {
        return LongStream.concat(
                        leastCosts.entrySet().stream()
                                .filter(entry -> entry.getKey().contain(caps))
                                .mapToLong(Map.Entry::getValue),
                        lines.values().stream().mapToLong(line -> line.leastCost(caps)))
                .max()
                .orElse(0);
    }

    /** The best known solution within each of the caps begun, in the order of beginning. */
    List<Solution> answers() {
        return begun.stream()
                .map(this::best)
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    Optional<Solution> best(Caps caps) {
        return archive.best(Goal.cheapest(caps));
    }
}
