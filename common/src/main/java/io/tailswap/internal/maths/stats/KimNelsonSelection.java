package io.tailswap.internal.maths.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fully sequential procedure KN for choosing the system of least mean (Kim and Nelson 2001), which allows common
 * random numbers. For normal observations it chooses the best with at least the stated confidence, if the best is
 * better than all others by at least the indifference zone.
 *
 * @param indifference δ, more than 0
 * @param confidence 1 − α
 * @param mostObservations the limit per system. If it is reached, the procedure stops without its guarantee.
 */
public record KimNelsonSelection(double indifference, double confidence, int mostObservations) {
    /** Each batch adds this share of the observations so far. Screening less often than KN does keeps the guarantee. */
    private static final double BATCH_SHARE = 0.5;

    /** Further observations of some systems, on common random numbers. */
    @FunctionalInterface
    public interface Source {
        /** The observations numbered from {@code first} on, for each of these systems. */
        List<Sample> observe(List<Integer> systems, int first, int count);
    }

    /**
     * The system chosen.
     *
     * @param observations the number for each system that was never eliminated
     * @param decided false if several systems remained at the end, in which case the confidence does not hold
     */
    public record Choice(int system, int observations, boolean decided) {}

    /** Chooses among systems that have a first stage of at least two observations. A tie goes to the first system. */
    public Choice choose(List<Sample> firstStage, Source source) {
        double[][] halfHeights = halfHeights(firstStage);
        List<Sample> samples = new ArrayList<>(firstStage);
        int observed = firstStage.get(0).size();
        List<Integer> contenders =
                screen(IntStream.range(0, samples.size()).boxed().toList(), samples, halfHeights);
        while (contenders.size() > 1 && observed < mostObservations) {
            int count = Math.min(mostObservations - observed, (int) Math.ceil(BATCH_SHARE * observed));
            List<Sample> more = source.observe(contenders, observed, count);
            for (int i = 0; i < contenders.size(); i++) {
                samples.set(contenders.get(i), samples.get(contenders.get(i)).followedBy(more.get(i)));
            }
            observed += count;
            contenders = screen(contenders, samples, halfHeights);
        }
        int leader = Collections.min(
                contenders,
                Comparator.comparingDouble(system -> samples.get(system).mean()));
        return new Choice(leader, observed, contenders.size() == 1);
    }

    /** For each pair, h²S²/2δ: the half-height of the triangular continuation region for their summed difference. */
    private double[][] halfHeights(List<Sample> firstStage) {
        int systems = firstStage.size();
        int freedom = firstStage.get(0).size() - 1;
        double risk = 2 * (1 - confidence) / Math.max(1, systems - 1);
        double hSquared = freedom * StrictMath.expm1(-2 * StrictMath.log(risk) / freedom);
        double[][] halfHeights = new double[systems][systems];
        for (int i = 0; i < systems; i++) {
            for (int other = 0; other < i; other++) {
                halfHeights[i][other] = hSquared
                        * firstStage.get(i).minus(firstStage.get(other)).variance()
                        / (2 * indifference);
                halfHeights[other][i] = halfHeights[i][other];
            }
        }
        return halfHeights;
    }

    private List<Integer> screen(List<Integer> contenders, List<Sample> samples, double[][] halfHeights) {
        int observed = samples.get(contenders.get(0)).size();
        double[] means = samples.stream().mapToDouble(Sample::mean).toArray();
        return contenders.stream()
                .filter(i -> contenders.stream().noneMatch(other -> {
                    double allowance = Math.max(0, halfHeights[i][other] / observed - indifference / 2);
                    double lead = means[i] - means[other];
                    return lead > allowance || (lead == 0 && allowance == 0 && other < i);
                }))
                .toList();
    }
}
