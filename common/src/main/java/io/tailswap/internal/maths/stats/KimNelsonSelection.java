package io.tailswap.internal.maths.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The fully sequential procedure KN for choosing the system of least mean (Kim and Nelson 2001), which allows common
 * random numbers. For normal observations it chooses the best with at least the stated confidence, whenever that one
 * leads all others by the indifference zone.
 *
 * @param indifference δ, more than 0
 * @param confidence 1 − α
 * @param mostObservations of any system, at which it gives up its guarantee
 */
public record KimNelsonSelection(double indifference, double confidence, int mostObservations) {
    /** A batch adds this share to the observations so far. Screening less often only makes the procedure safer. */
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
     * @param observations of each system that stayed in to the end
     * @param decided false if others were still in contention then, so that the confidence does not hold
     */
    public record Choice(int system, int observations, boolean decided) {}

    /** Chooses among systems that have a first stage of at least two observations. Of equals, the first is taken. */
    public Choice choose(List<Sample> firstStage, Source source) {
        double[][] reach = reach(firstStage);
        List<Sample> samples = new ArrayList<>(firstStage);
        int observed = firstStage.get(0).size();
        List<Integer> contenders =
                screen(IntStream.range(0, samples.size()).boxed().toList(), samples, reach);
        while (contenders.size() > 1 && observed < mostObservations) {
            int count = Math.min(mostObservations - observed, (int) Math.ceil(BATCH_SHARE * observed));
            List<Sample> more = source.observe(contenders, observed, count);
            for (int i = 0; i < contenders.size(); i++) {
                samples.set(contenders.get(i), samples.get(contenders.get(i)).followedBy(more.get(i)));
            }
            observed += count;
            contenders = screen(contenders, samples, reach);
        }
        int leader = Collections.min(
                contenders,
                Comparator.comparingDouble(system -> samples.get(system).mean()));
        return new Choice(leader, observed, contenders.size() == 1);
    }

    /** For each pair, h²S²/2δ: the half-height of the triangle within which their summed difference decides nothing. */
    private double[][] reach(List<Sample> firstStage) {
        int systems = firstStage.size();
        int freedom = firstStage.get(0).size() - 1;
        double risk = 2 * (1 - confidence) / Math.max(1, systems - 1);
        double hSquared = freedom * StrictMath.expm1(-2 * StrictMath.log(risk) / freedom);
        double[][] reach = new double[systems][systems];
        for (int i = 0; i < systems; i++) {
            for (int other = 0; other < i; other++) {
                reach[i][other] = hSquared
                        * firstStage.get(i).minus(firstStage.get(other)).variance()
                        / (2 * indifference);
                reach[other][i] = reach[i][other];
            }
        }
        return reach;
    }

    private List<Integer> screen(List<Integer> contenders, List<Sample> samples, double[][] reach) {
        int observed = samples.get(contenders.get(0)).size();
        double[] means = samples.stream().mapToDouble(Sample::mean).toArray();
        return contenders.stream()
                .filter(i -> contenders.stream().noneMatch(other -> {
                    double allowance = Math.max(0, reach[i][other] / observed - indifference / 2);
                    double lead = means[i] - means[other];
                    return lead > allowance || (lead == 0 && allowance == 0 && other < i);
                }))
                .toList();
    }
}
