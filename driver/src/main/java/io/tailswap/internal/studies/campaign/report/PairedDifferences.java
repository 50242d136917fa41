package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.stats.Bootstrap;
import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Differences in gap between every two settings, on the same problem and macro-replication. */
final class PairedDifferences {
    /** The probability that any pair of equally good settings is reported as different. */
    private static final double FALSE_ALARM = 0.05;

    private final List<Pair> pairs = new ArrayList<>();
    private final List<Map<Integer, Double>> gapsBySetting = new ArrayList<>();

    /**
     * The gap of the first setting less that of the second.
     *
     * @param pValue of a two-sided paired t-test, times the number of pairs (Bonferroni); none without an interval
     */
    record Difference(
            int first,
            int second,
            int macroReplications,
            MeanEstimate gap,
            @Nullable Double pValue,
            boolean significant) {}

    private record Pair(int first, int second, MeanAccumulator differences) {}

    PairedDifferences(int settings) {
        for (int first = 0; first < settings; first++) {
            gapsBySetting.add(new LinkedHashMap<>());
            for (int second = first + 1; second < settings; second++) {
                pairs.add(new Pair(first, second, new MeanAccumulator(1)));
            }
        }
    }

    void add(IndexedRun run, double gap) {
        gapsBySetting.get(run.setting()).put(run.outcome().macroReplication(), gap);
    }

    /** Pairs the runs added since the last call. A run whose partner failed is left out. */
    void closeProblem() {
        for (Pair pair : pairs) {
            gapsBySetting.get(pair.first()).forEach((macroReplication, gap) -> {
                Double other = gapsBySetting.get(pair.second()).get(macroReplication);
                if (other != null) {
                    pair.differences().addSampled(macroReplication, gap - other);
                }
            });
        }
        gapsBySetting.forEach(Map::clear);
    }

    List<Difference> differences(RandomKey key) {
        return pairs.stream()
                .filter(pair -> pair.differences().count() > 0)
                .map(pair -> difference(pair, key))
                .toList();
    }

    private Difference difference(Pair pair, RandomKey key) {
        double[] values = Stream.of(pair.differences().observations())
                .mapToDouble(row -> row[0])
                .toArray();
        MeanEstimate gap = pair.differences().estimates(key).get(0);
        if (values.length < Bootstrap.LEAST_OBSERVATIONS) {
            return new Difference(pair.first(), pair.second(), values.length, gap, null, false);
        }
        Sample sample = Sample.of(values);
        double oneSided =
                new MeanDifference(Math.abs(sample.mean()), sample.standardError(), values.length - 1).pValue(0);
        double adjusted = Math.min(1, 2 * oneSided * pairs.size());
        return new Difference(
                pair.first(),
                pair.second(),
                values.length,
                gap,
                SignificantDigits.rounded(adjusted),
                adjusted < FALSE_ALARM);
    }
}
