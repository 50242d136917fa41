package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.List;
import java.util.stream.IntStream;

/** Synthetic runs. */
final class Outcomes {
    static final double UNKNOWN = Double.NaN;

    private Outcomes() {}

    /** A cell whose runs start at 200, are halfway at half their budget, and end at these means. NaN fails a run. */
    static List<RunOutcome> cell(String plan, String search, double optimum, double... means) {
        return IntStream.range(0, means.length)
                .mapToObj(i -> Double.isNaN(means[i])
                        ? failed(plan, search, i, "out of memory")
                        : finished(plan, search, i, optimum, 200, (200 + means[i]) / 2, means[i]))
                .toList();
    }

    /** A run that ends where its progress does, with a quantile of twice its mean. */
    static RunOutcome finished(String plan, String search, int number, double optimum, double... progress) {
        double start = progress[0];
        double end = progress[progress.length - 1];
        return new RunOutcome(
                "day", plan, search, number, 2000, 1900, start, 2 * start, end, 2 * end, optimum, progress, null);
    }

    static RunOutcome failed(String plan, String search, int number, String cause) {
        double none = Double.NaN;
        return new RunOutcome("day", plan, search, number, 2000, 0, none, none, none, none, none, new double[0], cause);
    }

    static List<RunOutcome> inOrder(List<List<RunOutcome>> cells) {
        return cells.stream().flatMap(List::stream).toList();
    }
}
