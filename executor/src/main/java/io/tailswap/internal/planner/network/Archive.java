package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Every solution found so far that no other is as good as in every respect. Of two equal ones the first stays. */
public final class Archive {
    private final List<Solution> solutions = new ArrayList<>();

    public void offer(Solution solution) {
        if (solutions.stream().noneMatch(known -> known.score().covers(solution.score()))) {
            solutions.removeIf(known -> solution.score().covers(known.score()));
            solutions.add(solution);
        }
    }

    public List<Solution> within(Caps caps) {
        return solutions.stream()
                .filter(solution -> caps.admit(solution.score()))
                .toList();
    }

    public Optional<Solution> best(Goal goal) {
        return within(goal.caps()).stream()
                .min(Comparator.comparing(
                        Solution::score, Comparator.comparingDouble(goal::value).thenComparing(Score.PREFERENCE)));
    }

    /** That of the {@link #best} solution, or infinity if there is none. */
    public double bestValue(Goal goal) {
        return best(goal).map(best -> goal.value(best.score())).orElse(Double.POSITIVE_INFINITY);
    }
}
