package io.tailswap.internal.maths.search;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Replicator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Removes from a problem the variables whose bounds are equal, because a design cannot vary them. Derivatives are not
 * mapped to the reduced problem.
 */
public final class FreeVariables {
    private final double[] start;
    private final int[] free;

    private FreeVariables(SearchProblem problem) {
        start = problem.start();
        free = IntStream.range(0, start.length)
                .filter(k -> problem.box().width(k) > 0)
                .toArray();
    }

    /** Runs a method on the free variables only. The method always gets at least one variable. */
    public static SearchResult minimise(
            SearchProblem problem,
            Replicator<double[]> replicator,
            BiFunction<SearchProblem, Replicator<double[]>, SearchResult> method) {
        FreeVariables variables = new FreeVariables(problem);
        if (variables.free.length == 0) {
            return SearchResult.nothingToVary(problem.start());
        }
        return variables.expand(method.apply(variables.reduce(problem), replicator.through(variables::expand)));
    }

    private SearchProblem reduce(SearchProblem problem) {
        Box box = new Box(reduce(problem.box().lower()), reduce(problem.box().upper()));
        return new SearchProblem(
                box, reduce(start), problem.budget(), problem.seed(), problem.macroReplication(), problem.leastGain());
    }

    private double[] reduce(double[] point) {
        return Vectors.of(free.length, k -> point[free[k]]);
    }

    private SearchResult expand(SearchResult result) {
        List<Incumbent> trace = result.trace().stream()
                .map(best -> new Incumbent(expand(best.point()), best.replications(), best.estimate()))
                .toList();
        return new SearchResult(
                expand(result.point()), result.replications(), result.stopReason(), trace, result.iterations());
    }

    private double[] expand(double[] reduced) {
        double[] point = start.clone();
        for (int k = 0; k < free.length; k++) {
            point[free[k]] = reduced[k];
        }
        return point;
    }
}
