package io.tailswap.internal.maths.search.spsa;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** One run of SPSA: descent on the penalised objective, then selection among the iterates on common random numbers. */
final class SpsaLoop {
    private final SearchProblem problem;
    private final List<Constraint> constraints;
    private final Sampler sampler;
    private final BudgetAllocation allocation;
    private final boolean cutShort;
    private final Gains gains;
    private final List<Penalty> penalties;
    private final SplittableRandom random;

    /** The latest estimates: of the objective, and then of each constrained output. */
    private final double[][] slopes;

    /** A point, and the replications spent when it was reached. */
    private record Iterate(double[] point, long replications) {}

    SpsaLoop(SearchProblem problem, List<Constraint> constraints, Settings settings, Replicator<double[]> replicator) {
        this.problem = problem;
        this.constraints = constraints;
        sampler = new Sampler(problem, replicator);
        int variables = problem.box().dimension();
        allocation = BudgetAllocation.of(problem.budget(), variables, !constraints.isEmpty(), settings);
        cutShort = allocation.iterations() < settings.count(SpsaSettings.ITERATIONS);
        gains = new Gains(problem.box(), settings, allocation.iterations());
        penalties =
                constraints.stream().map(constraint -> new Penalty(settings)).toList();
        random = problem.key(Purpose.DESIGN).sequence();
        slopes = new double[1 + constraints.size()][variables];
    }

    SearchResult run() {
        if (allocation.iterations() == 0) {
            return new SearchResult(problem.start(), 0, StopReason.BUDGET, List.of(), Map.of());
        }
        double[] point = problem.start();
        List<Iterate> iterates = new ArrayList<>(List.of(new Iterate(point, 0)));
        for (int iteration = 0; iteration < allocation.iterations(); iteration++) {
            estimateSlopes(gains.span(point, iteration));
            point = gains.step(point, penalisedSlopes(point), iteration);
            iterates.add(new Iterate(point, sampler.spent()));
        }
        List<Incumbent> trace = successiveBest(iterates);
        return new SearchResult(
                trace.get(trace.size() - 1).point(),
                sampler.spent(),
                cutShort ? StopReason.BUDGET : StopReason.ITERATIONS,
                trace,
                Map.of("steps", allocation.iterations()));
    }

    private void estimateSlopes(Box span) {
        Perturbations perturbations = new Perturbations(span, allocation.pairs(), random);
        double[][] means = means(perturbations.points(), allocation.replications());
        for (int i = 0; i < slopes.length; i++) {
            int output = i == 0 ? 0 : constraints.get(i - 1).output();
            slopes[i] = perturbations.slopes(point -> means[point][output], slopes[i]);
        }
    }

    /**
     * The constraint violation is estimated in a separate batch, because the perturbations use too few days to estimate
     * a mean.
     */
    private double[] penalisedSlopes(double[] point) {
        if (constraints.isEmpty()) {
            return slopes[0];
        }
        double[] means = means(List.of(point), allocation.checks())[0];
        double[] sum = slopes[0].clone();
        for (int i = 0; i < constraints.size(); i++) {
            double gradientFactor =
                    penalties.get(i).gradientFactor(constraints.get(i).excess(means), slopes[i + 1], slopes[0]);
            Vectors.addTo(sum, gradientFactor, slopes[i + 1]);
        }
        return sum;
    }

    /**
     * The iterates that are better than all earlier ones. They are compared by violation, constraint by constraint, and
     * then by objective.
     */
    private List<Incumbent> successiveBest(List<Iterate> iterates) {
        double[][] means = means(iterates.stream().map(Iterate::point).toList(), allocation.checks());
        List<Incumbent> trace = new ArrayList<>();
        int best = 0;
        for (int i = 0; i < means.length; i++) {
            if (i == 0 || Arrays.compare(rank(means[i]), rank(means[best])) < 0) {
                best = i;
                trace.add(new Incumbent(iterates.get(i).point(), iterates.get(i).replications(), means[i][0]));
            }
        }
        return trace;
    }

    private double[] rank(double[] means) {
        return Vectors.of(
                constraints.size() + 1,
                i -> i < constraints.size() ? constraints.get(i).excess(means) : means[0]);
    }

    /** The means by point and output, on common random numbers that no earlier batch used. */
    private double[][] means(List<double[]> points, int count) {
        Observations observations = sampler.observations(points, count);
        double[][] means = new double[points.size()][];
        for (int point = 0; point < means.length; point++) {
            means[point] = Arrays.stream(observations.values()[point])
                    .mapToDouble(values -> Sample.of(values).mean())
                    .toArray();
            if (!Arrays.stream(means[point]).allMatch(Double::isFinite)) {
                throw new IllegalStateException("an output is not finite at " + Arrays.toString(points.get(point)));
            }
        }
        return means;
    }
}
