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
 * The best run's values beside the defaults, on seeds that the tuning has not seen. The best of many noisy runs
 * flatters itself, and these runs do not.
 *
 * @param challenger one run for each seed
 * @param defaults on the same seeds, in the same order
 */
public record Confirmation(TuningCriteria aims, List<Trial> challenger, List<Trial> defaults) {
    /** The chance of taking a challenger that is no better. Two objectives share it. */
    private static final double LEVEL = 0.05;

    /** Whether the challenger is taken, and why. */
    public enum Verdict {
        FAILS_LESS(true),
        FAILS_MORE(false),
        NEARER_THE_LIMITS(true),
        FURTHER_FROM_THE_LIMITS(false),
        BETTER(true),
        NOT_SHOWN_BETTER(false);

        private final boolean taken;

        Verdict(boolean taken) {
            this.taken = taken;
        }

        public boolean takesChallenger() {
            return taken;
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
        ToDoubleFunction<double[]> violation = aims.violationAmong(
                Stream.concat(challenger.stream(), defaults.stream()).toList());
        double moreViolation = violation.applyAsDouble(means(pairs, Pairs::challenger))
                - violation.applyAsDouble(means(pairs, Pairs::defaults));
        if (moreViolation != 0) {
            return moreViolation < 0 ? Verdict.NEARER_THE_LIMITS : Verdict.FURTHER_FROM_THE_LIMITS;
        }
        List<MeanDifference> gains = Arrays.stream(aims.objectives())
                .mapToObj(m -> {
                    double sign = aims.measures().get(m).loss(1);
                    return MeanDifference.paired(
                            pairs.get(m).defaults().times(sign),
                            pairs.get(m).challenger().times(sign));
                })
                .toList();
        boolean better = gains.stream().allMatch(gain -> gain.estimate() >= 0)
                && gains.stream().anyMatch(gain -> gain.exceeds(0, LEVEL / gains.size()));
        return better ? Verdict.BETTER : Verdict.NOT_SHOWN_BETTER;
    }

    /** For each measure, unless fewer than two seeds gave a pair. */
    public List<Pairs> pairs() {
        int[] seeds = IntStream.range(0, challenger.size())
                .filter(seed ->
                        challenger.get(seed).succeeded() && defaults.get(seed).succeeded())
                .toArray();
        return IntStream.range(0, seeds.length < 2 ? 0 : aims.measures().size())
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
