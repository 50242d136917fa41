package io.tailswap.internal.maths.search.strong;

import static io.tailswap.internal.maths.search.strong.StrongSettings.ACCEPT_RATIO;
import static io.tailswap.internal.maths.search.strong.StrongSettings.FIRST_RADIUS;
import static io.tailswap.internal.maths.search.strong.StrongSettings.GROW;
import static io.tailswap.internal.maths.search.strong.StrongSettings.GROW_RATIO;
import static io.tailswap.internal.maths.search.strong.StrongSettings.LARGEST_RADIUS;
import static io.tailswap.internal.maths.search.strong.StrongSettings.LEAST_RADIUS;
import static io.tailswap.internal.maths.search.strong.StrongSettings.MAX_ITERATIONS;
import static io.tailswap.internal.maths.search.strong.StrongSettings.NO_DELAY;
import static io.tailswap.internal.maths.search.strong.StrongSettings.QUADRATIC_RADIUS;
import static io.tailswap.internal.maths.search.strong.StrongSettings.SHRINK;
import static io.tailswap.internal.maths.search.strong.StrongSettings.SIGNIFICANCE;
import static io.tailswap.internal.maths.search.strong.StrongSettings.SIGNIFICANCE_DECAY;
import static io.tailswap.internal.maths.search.strong.StrongSettings.TOLERANCE;

import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run of STRONG with bounds: Rhodes-Leader 2020, algorithms 4.1 to 4.4. */
final class TrustRegionLoop {
    private static final String STAGE_ONE = "stage_1";
    private static final String STAGE_TWO = "stage_2";
    private static final String INNER_LOOP = "inner_loop";

    /** So many steps in a row must gain too little, since one can by chance. */
    private static final int SLIGHT_STEPS = 2;

    private final Box box;
    private final double leastGain;
    private final Settings settings;
    private final Sampler sampler;
    private final Variant variant;
    private final List<Incumbent> trace = new ArrayList<>();
    private final Map<String, Integer> iterations = new HashMap<>(Map.of(STAGE_ONE, 0, STAGE_TWO, 0, INNER_LOOP, 0));

    private double[] current; // dⱼ
    private @Nullable Sample atCurrent;
    private double radius; // Δⱼ
    private double significance; // αⱼ
    private int slightSteps;
    private @Nullable StopReason stopReason;

    /**
     * A proposed point and its test results.
     *
     * @param observed the replications of the point, if it passed both tests
     * @param ratio ρ, the share of the predicted reduction that was observed
     */
    private record Trial(double[] point, @Nullable Sample observed, double ratio, ReplicationCounts counts) {}

    TrustRegionLoop(SearchProblem problem, Settings settings, Sampler sampler, Variant variant) {
        this.box = problem.box();
        this.leastGain = problem.leastGain();
        this.settings = settings;
        this.sampler = sampler;
        this.variant = variant;
        this.current = problem.start();
        this.radius = settings.get(FIRST_RADIUS);
        this.significance = settings.get(SIGNIFICANCE);
    }

    /** Algorithm 4.1. */
    SearchResult run() {
        while (stopReason == null) {
            if (radius > settings.get(QUADRATIC_RADIUS)) {
                stageOne();
            } else {
                stageTwo();
            }
            significance *= settings.get(SIGNIFICANCE_DECAY);
        }
        compareWithNoDelay();
        return new SearchResult(current, sampler.spent(), stopReason, trace, iterations);
    }

    /** Algorithm 4.2. */
    private void stageOne() {
        newExperiment(Stage.LINEAR)
                .flatMap(experiment ->
                        attempt(STAGE_ONE, experiment, radius, variant.counts(experiment, iterationsLeft())))
                .ifPresent(
                        trial -> radius = moveIfPassed(trial) ? resized(radius, trial) : radius * settings.get(SHRINK));
    }

    /** Algorithm 4.3. */
    private void stageTwo() {
        newExperiment(Stage.QUADRATIC)
                .ifPresent(experiment -> attempt(
                                STAGE_TWO, experiment, radius, variant.counts(experiment, iterationsLeft()))
                        .ifPresent(trial -> {
                            if (moveIfPassed(trial)) {
                                radius = resized(radius, trial);
                            } else {
                                innerLoop(experiment, trial.counts);
                            }
                        }));
    }

    /** Algorithm 4.4. */
    private void innerLoop(LocalExperiment experiment, ReplicationCounts ofStageTwo) {
        List<ReplicationCounts> earlierCounts = new ArrayList<>(List.of(ofStageTwo));
        double innerRadius = radius * settings.get(SHRINK);
        while (true) {
            Optional<Trial> trial = attempt(INNER_LOOP, experiment, innerRadius, variant.innerCounts(earlierCounts));
            if (trial.isEmpty() || moveIfPassed(trial.get())) {
                break;
            }
            earlierCounts.add(trial.get().counts);
            innerRadius = resized(innerRadius, trial.get());
        }
        radius = variant.radiusAfterInnerLoop(radius, innerRadius);
    }

    /** The steps that algorithms 4.2 to 4.4 share: design, fit, propose and test. Empty if the search has to stop. */
    private Optional<Trial> attempt(String kind, LocalExperiment experiment, double within, ReplicationCounts wanted) {
        if (within < settings.get(LEAST_RADIUS)) {
            return stop(StopReason.RESOLUTION);
        }
        if (slightSteps >= SLIGHT_STEPS) {
            return stop(StopReason.CONVERGED);
        }
        if (iterationsLeft() == 0) {
            return stop(StopReason.ITERATIONS);
        }
        long allowance = variant.allowance() - 2L * settings.count(NO_DELAY);
        ReplicationCounts counts = wanted.within(allowance, experiment.size(), ReplicationCounts.of(0, settings))
                .orElse(null);
        if (counts == null) {
            return stop(StopReason.BUDGET);
        }
        iterations.merge(kind, 1, Integer::sum);
        MetaModel model = experiment.extend(within, counts.design());
        double criticality = Criticality.capped(model.gradient(), box.stepsFrom(current));
        if (criticality < settings.get(TOLERANCE) && variant.trustsCriticality(within)) {
            return stop(StopReason.CRITICAL_POINT);
        }
        double[] step = experiment.step(model, box.around(current, within).stepsFrom(current));
        Stage stage = kind.equals(STAGE_ONE) ? Stage.LINEAR : Stage.QUADRATIC;
        Trial trial = test(step, model.reduction(step), model.guaranteedReduction(stage, criticality, within), counts);
        slightSteps = isSlight(model.reduction(step), trial) ? slightSteps + 1 : 0;
        return Optional.of(trial);
    }

    /** Whether a step neither promised nor made a gain that matters. A model that proposes no step is too wide to tell. */
    private boolean isSlight(double predicted, Trial trial) {
        return predicted > 0
                && atCurrent != null
                && predicted * Math.max(1, trial.ratio) < leastGain * Math.abs(atCurrent.mean());
    }

    /** The ratio comparison (4.3.12) and the sufficient-reduction test (4.3.13). */
    private Trial test(double[] step, double predicted, double guaranteed, ReplicationCounts counts) {
        if (predicted <= 0) {
            return new Trial(current, null, Double.NEGATIVE_INFINITY, counts);
        }
        double[] candidate = box.project(Vectors.plus(current, step));
        CandidateComparison comparison = compareWith(candidate, counts.test());
        double ratio = comparison.reduction().estimate() / predicted;
        double least = settings.get(ACCEPT_RATIO);
        boolean passed = ratio >= least && comparison.reduction().exceeds(least * least * guaranteed, significance);
        return new Trial(candidate, passed ? comparison.candidate() : null, ratio, counts);
    }

    /** Section 4.3.5. The lower corner of the box is the plan with no delay. */
    private void compareWithNoDelay() {
        if (sampler.spent() > 0 && Vectors.maximumNorm(Vectors.minus(current, box.lower())) > 0) {
            CandidateComparison comparison = compareWith(box.lower(), settings.count(NO_DELAY));
            if (comparison.reduction().exceeds(0, significance)) {
                moveTo(box.lower().clone(), comparison.candidate());
            }
        }
    }

    private CandidateComparison compareWith(double[] candidate, int replications) {
        CandidateComparison comparison = variant.compare(current, atCurrent, candidate, replications);
        atCurrent = comparison.current();
        if (trace.isEmpty()) {
            trace.add(new Incumbent(current, 0, atCurrent.mean()));
        }
        return comparison;
    }

    private double resized(double from, Trial trial) {
        if (trial.ratio < settings.get(ACCEPT_RATIO)) {
            return from * settings.get(SHRINK);
        }
        return trial.ratio < settings.get(GROW_RATIO)
                ? from
                : Math.min(from * settings.get(GROW), settings.get(LARGEST_RADIUS));
    }

    private boolean moveIfPassed(Trial trial) {
        if (trial.observed != null) {
            moveTo(trial.point, trial.observed);
        }
        return trial.observed != null;
    }

    private void moveTo(double[] point, Sample observed) {
        current = point;
        atCurrent = observed;
        trace.add(new Incumbent(point, sampler.spent(), observed.mean()));
    }

    private Optional<LocalExperiment> newExperiment(Stage stage) {
        return variant.newExperiment(stage, current).or(() -> stop(StopReason.MODEL_TOO_LARGE));
    }

    private int iterationsLeft() {
        return settings.count(MAX_ITERATIONS)
                - iterations.values().stream().mapToInt(Integer::intValue).sum();
    }

    private <T> Optional<T> stop(StopReason reason) {
        stopReason = reason;
        return Optional.empty();
    }
}
