package io.tailswap.internal.planner.routes;

import java.util.HashMap;
import java.util.Map;

/** How much each answer to each question has raised a node's value, for each unit of share that it moved. */
final class PseudoCosts {
    private final Map<Question, double[]> gains = new HashMap<>();

    void record(Candidate candidate, boolean answer, double gain) {
        double[] sums = gains.computeIfAbsent(candidate.question(), question -> new double[4]);
        sums[answer ? 0 : 2] += Math.max(0, gain) / moved(candidate, answer);
        sums[answer ? 1 : 3]++;
    }

    boolean knows(Candidate candidate) {
        double[] sums = gains.get(candidate.question());
        return sums != null && sums[1] > 0 && sums[3] > 0;
    }

    double expectedGain(Candidate candidate, boolean answer) {
        double[] sums = gains.get(candidate.question());
        int at = answer ? 0 : 2;
        return moved(candidate, answer)
                * (sums == null || sums[at + 1] == 0 ? candidate.stake() : sums[at] / sums[at + 1]);
    }

    /** The product rule (Achterberg 2007), which favours questions that raise both children. */
    static double merit(double gainIfYes, double gainIfNo) {
        return Math.max(gainIfYes, 1e-3) * Math.max(gainIfNo, 1e-3);
    }

    double merit(Candidate candidate) {
        return merit(expectedGain(candidate, true), expectedGain(candidate, false));
    }

    private static double moved(Candidate candidate, boolean answer) {
        return answer ? 1 - candidate.yes() : candidate.yes();
    }
}
