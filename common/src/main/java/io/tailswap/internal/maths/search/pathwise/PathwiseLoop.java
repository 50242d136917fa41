package io.tailswap.internal.maths.search.pathwise;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Differentiation;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** One run of {@link Pathwise}: a first guess, steps down the slope, and a last comparison by plain replications. */
final class PathwiseLoop {
    // Initial step lengths, as shares of a variable's range: the minimum, and the length used when the model reports no
    // kinks.
    private static final double LEAST_STEP = 0.005;
    private static final double STEP_WITHOUT_KINKS = 0.1;

    /** With fewer steps than this, the averaged result is noisier than the first guess, so no steps are taken. */
    private static final int LEAST_STEPS = 4;

    /** The significance level at which the last comparison must show that another candidate is cheaper. */
    private static final double COMPARISON_LEVEL = 0.05;

    /** The limit on days in one batch, because all its slopes are held in memory. */
    private static final int MOST_DAYS = 2_000;

    private final SearchProblem problem;
    private final Box box;
    private final Settings settings;
    private final Sampler sampler;
    private final List<Incumbent> trace = new ArrayList<>();

    /** The first guess, the initial step lengths and the source of gradients. */
    private record InitialState(double[] guess, double[] stepLengths, GradientSource source) {}

    PathwiseLoop(SearchProblem problem, Settings settings, Sampler sampler) {
        this.problem = problem;
        this.box = problem.box();
        this.settings = settings;
        this.sampler = sampler;
    }

    SearchResult run() {
        int pilotDays = (int) Math.min(settings.count(Pathwise.PILOT), problem.budget() / 2);
        if (pilotDays < 2) {
            return new SearchResult(problem.start(), 0, StopReason.BUDGET, List.of(), Map.of());
        }
        InitialState initial = initialise(pilotDays);
        int steps = descend(initial);
        if (steps > 0) {
            compare(List.of(best(), initial.guess(), problem.start()));
        }
        StopReason reason = steps == settings.count(Pathwise.ITERATIONS) ? StopReason.ITERATIONS : StopReason.BUDGET;
        return new SearchResult(best(), sampler.spent(), reason, trace, Map.of("steps", steps));
    }

    /**
     * Sets each variable to the critical quantile of its kinks. The kinks are measured at the lower corner of the box,
     * where no variable shifts the kinks of another.
     */
    private InitialState initialise(int days) {
        Differentiation request = new Differentiation(settings.get(Pathwise.SMOOTHING));
        Observations pilot = sampler.differentiated(List.of(problem.start(), box.lower()), days, request);
        trace.add(
                new Incumbent(problem.start(), 0, Sample.of(pilot.objective(0)).mean()));
        Sensitivity[] atCorner = pilot.sensitivities()[1];
        if (atCorner.length == 0) {
            return new InitialState(
                    problem.start(),
                    lengths(k -> STEP_WITHOUT_KINKS * box.width(k)),
                    new CentralDifferences(sampler, box));
        }
        List<Sample> kinks = PathDerivatives.byVariable(atCorner, Sensitivity::kinks);
        double[] guess = box.project(Vectors.of(kinks.size(), k -> kinks.get(k).quantile(atCorner[0].criticalRatio())));
        // The guess has not been evaluated, so the mean at the corner is used as its estimate.
        trace.add(new Incumbent(
                guess, sampler.spent(), Sample.of(pilot.objective(1)).mean()));
        return new InitialState(
                guess,
                lengths(k -> kinks.get(k).quantile(0.75) - kinks.get(k).quantile(0.25)),
                new PathDerivatives(sampler, request));
    }

    private double[] lengths(IntToDoubleFunction scale) {
        return Vectors.of(
                box.dimension(),
                k -> settings.get(Pathwise.FIRST_STEP) * Math.max(scale.applyAsDouble(k), LEAST_STEP * box.width(k)));
    }

    /**
     * Takes as many steps as the budget allows. The incumbent is the mean of the later half of the path (Polyak and
     * Juditsky 1992).
     */
    private int descend(InitialState initial) {
        long spendable = problem.budget() - sampler.spent();
        long checking = (long) (settings.get(Pathwise.CHECK_SHARE) * problem.budget());
        long days = Math.max(0, spendable - checking) / initial.source().costPerDay();
        // Finite differences cost many replications per day. On a small budget, many noisy steps then work better than
        // a few accurate ones.
        int leastDays = Math.max(
                1,
                settings.count(Pathwise.LEAST_REPLICATIONS) / initial.source().costPerDay());
        int steps = (int) Math.min(settings.count(Pathwise.ITERATIONS), days / leastDays);

        if (steps < Math.min(LEAST_STEPS, settings.count(Pathwise.ITERATIONS))) {
            return 0;
        }
        AdaptiveSteps stepper = new AdaptiveSteps(box, initial.stepLengths());
        List<double[]> path = new ArrayList<>(List.of(initial.guess()));
        for (int step = 0; step < steps; step++) {
            Gradient gradient = initial.source().at(path.get(step), (int) Math.min(days / steps, MOST_DAYS));
            path.add(stepper.from(path.get(step), gradient.slopes()));
            trace.add(new Incumbent(
                    meanOf(path.subList(path.size() / 2, path.size())), sampler.spent(), gradient.objective()));
        }
        return steps;
    }

    private double[] meanOf(List<double[]> points) {
        return box.project(Vectors.of(
                box.dimension(),
                k -> Sample.of(points.stream().mapToDouble(point -> point[k]).toArray())
                        .mean()));
    }

    /**
     * The slopes miss effects that smoothing does not capture, so ordinary replications may replace the first
     * candidate.
     */
    private void compare(List<double[]> candidates) {
        int days = (int) Math.min((problem.budget() - sampler.spent()) / candidates.size(), MOST_DAYS);
        if (days < 2) {
            return;
        }
        List<Sample> costs = sampler.common(candidates, days);
        int chosen = 0;
        for (int rival = 1; rival < candidates.size(); rival++) {
            if (MeanDifference.paired(costs.get(chosen), costs.get(rival)).exceeds(0, COMPARISON_LEVEL)) {
                chosen = rival;
            }
        }
        trace.add(new Incumbent(
                candidates.get(chosen), sampler.spent(), costs.get(chosen).mean()));
    }

    private double[] best() {
        return trace.get(trace.size() - 1).point();
    }
}
