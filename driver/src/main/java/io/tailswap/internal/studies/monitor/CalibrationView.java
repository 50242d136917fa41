package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.maths.calibration.Calibration;
import io.tailswap.internal.maths.calibration.CalibrationVerdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The data with which a page shows a calibration. A page that lists {@link #SCRIPT} first among its scripts can call
 * {@code calibrationPanel(view)} for the whole of it, or that script's other functions for the parts.
 *
 * @param verdict in a few words, which {@code sentence} spells out
 * @param band half the width of the P-P plot's 95% band
 * @param windows empty unless there are more outcomes than {@code windowLength}
 */
public record CalibrationView(
        String verdict,
        String sentence,
        List<String> cautions,
        double pValue,
        double level,
        double band,
        List<TestView> tests,
        List<OutcomeView> outcomes,
        int windowLength,
        List<WindowView> windows) {
    public static final String SCRIPT = "/io/tailswap/internal/studies/monitor/calibration.js";

    /** The number of outcomes in the study of Rhodes-Leader 2020, section 7.4, and the usual window. */
    public static final int USUAL_SIZE = 25;

    /** One of the six tests. */
    public record TestView(String title, double statistic, double pValue, boolean rejects) {}

    /** An outcome's label and rank. */
    public record OutcomeView(String label, double u) {}

    /** The tests of the window that ends with outcome number {@code last}, counted from 1. */
    public record WindowView(int last, double pValue, String verdict) {}

    /** The view of a calibration, with a label for each of its ranks. */
    public static CalibrationView of(Calibration calibration, List<String> labels, int windowLength) {
        double[] ranks = calibration.ranks();
        List<Calibration> windows = ranks.length > windowLength ? calibration.windows(windowLength) : List.of();
        return new CalibrationView(
                calibration.verdict().words(),
                calibration.verdict().sentence(),
                cautions(calibration),
                calibration.pValue(),
                Calibration.LEVEL,
                calibration.bandHalfWidth(),
                calibration.results().stream()
                        .map(result -> new TestView(
                                result.test().title(), result.statistic(), result.pValue(), result.rejects()))
                        .toList(),
                IntStream.range(0, ranks.length)
                        .mapToObj(i -> new OutcomeView(labels.get(i), ranks[i]))
                        .toList(),
                windowLength,
                IntStream.range(0, windows.size())
                        .mapToObj(i -> new WindowView(
                                i + windowLength,
                                windows.get(i).pValue(),
                                windows.get(i).verdict().words()))
                        .toList());
    }

    /** Notes on a verdict of no fault that could otherwise be misunderstood. */
    private static List<String> cautions(Calibration calibration) {
        List<String> cautions = new ArrayList<>();
        if (calibration.verdict() == CalibrationVerdict.NO_FAULT) {
            if (calibration.size() < USUAL_SIZE) {
                cautions.add("With fewer than %s outcomes, only a gross fault would show.".formatted(USUAL_SIZE));
            }
            if (calibration.results().stream().anyMatch(Calibration.Result::rejects)) {
                cautions.add("A test rejects on its own, but by no more than chance allows among six.");
            }
        }
        return cautions;
    }
}
