package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the best run's parameter values with the defaults, on seeds that the tuning did not use. The best of many
 * noisy runs looks better than it is, and fresh seeds remove that bias.
 *
 * @param challenger one run for each seed
 * @param defaults on the same seeds, in the same order
 */
public record Confirmation(TuningCriteria criteria, List<Trial> challenger, List<Trial> defaults) {
    /** The probability of accepting a challenger that is no better. With two objectives, each gets half. */
    private static final double LEVEL = 0.05;

    /** Whether the challenger is accepted, and why. */
    public enum Verdict {
        FAILS_LESS(true),
        FAILS_MORE(false),
        NEARER_THE_LIMITS(true),
        FURTHER_FROM_THE_LIMITS(false),
        BETTER(true),
        NOT_SHOWN_BETTER(false);

        private final boolean accepted;

        Verdict(boolean accepted) {
            this.accepted = accepted;
        }

        public boolean takesChallenger() {
            return accepted;
        }
    }

    /** One output, over the seeds on which both sides succeeded. */
    public record Pairs(Sample challenger, Sample defaults) {
        public Sample differences() {
            return challenger.minus(defaults);
        }
    }

    /** Failures decide first, then the limits on the mean outputs, then a one-sided paired t-test of each objective. */
    public Verdict verdict() {
        long moreFailures = failures(challenger) - failures(defaults);
        if (moreFailures != 0) {
            return moreFailures < 0 ? Verdict.FAILS_LESS : Verdict.FAILS_MORE;
        }
        List<Pairs> pairs = pairs();
        if (pairs.isEmpty()) {
            return Verdict.NOT_SHOWN_BETTER;
        }
        ToDoubleFunction<double[]> violation = criteria.violationAmong(
                Stream.concat(challenger.stream(), defaults.stream()).toList());
        double moreViolation = violation.applyAsDouble(means(pairs, Pairs::challenger))
                - violation.applyAsDouble(means(pairs, Pairs::defaults));
        if (moreViolation != 0) {
            return moreViolation < 0 ? Verdict.NEARER_THE_LIMITS : Verdict.FURTHER_FROM_THE_LIMITS;
        }
        List<MeanDifference> gains = Arrays.stream(criteria.objectives())
                .mapToObj(m -> {
                    double sign = criteria.measures().get(m).loss(1);
                    return MeanDifference.paired(
                            pairs.get(m).defaults().times(sign),
                            pairs.get(m).challenger().times(sign));
                })
                .toList();
        boolean better = gains.stream().allMatch(gain -> gain.estimate() >= 0)
                && gains.stream().anyMatch(gain -> gain.exceeds(0, LEVEL / gains.size()));
        return better ? Verdict.BETTER : Verdict.NOT_SHOWN_BETTER;
    }

    /** The paired samples of each measure. Empty if both sides succeeded on fewer than two seeds. */
    public List<Pairs> pairs() {
        int[] seeds = IntStream.range(0, challenger.size())
                .filter(seed ->
                        challenger.get(seed).succeeded() && defaults.get(seed).succeeded())
                .toArray();
        return IntStream.range(0, seeds.length < 2 ? 0 : criteria.measures().size())
                .mapToObj(m -> new Pairs(sample(challenger, seeds, m), sample(defaults, seeds, m)))
                .toList();
    }

    private static double[] means(List<Pairs> pairs, Function<Pairs, Sample> side) {
        return pairs.stream().map(side).mapToDouble(Sample::mean).toArray();
    }

    private static Sample sample(List<Trial> trials, int[] seeds, int measure) {
        return Sample.of(Arrays.stream(seeds)
                .mapToDouble(seed -> trials.get(seed).outputs()[measure])
                .toArray());
    }

    private static long failures(List<Trial> trials) {
        return trials.stream().filter(trial -> !trial.succeeded()).count();
    }
}
