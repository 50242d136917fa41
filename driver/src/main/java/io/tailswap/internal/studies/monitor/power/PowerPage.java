package io.tailswap.internal.studies.monitor.power;

import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.maths.calibration.Calibration;
import io.tailswap.internal.maths.calibration.UniformityTest;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The page of a power study. */
final class PowerPage {
    private static final Page PAGE = new Page("/io/tailswap/internal/studies/monitor/power", List.of("main.js"));

    /** More curves would make a P-P plot unreadable. */
    private static final int MOST_CURVES = 30;

    private static final int DECIMALS = 6;

    record View(
            String title,
            List<String> warnings,
            String plan,
            int distinctPlans,
            int decisions,
            int replications,
            int repetitions,
            String seed,
            List<String> tests,
            List<WorldView> worlds) {}

    /** Its {@code powers} are in the order of the tests, and each of its {@code curves} has a sequence's sorted ranks. */
    record WorldView(
            int phases,
            double autocorrelation,
            @Nullable BigDecimal sensitivity,
            @Nullable BigDecimal halfWidth,
            List<Double> powers,
            double verdict,
            List<double[]> curves) {}

    private PowerPage() {}

    static String html(
            PowerStudy study, String plan, int distinctPlans, List<DetectionResult> detections, List<String> warnings) {
        return PAGE.html(new View(
                study.schedule().scenario().name(),
                warnings,
                plan,
                distinctPlans,
                study.decisions(),
                study.options().replications(),
                study.repetitions(),
                Long.toString(study.options().seed()),
                Stream.of(UniformityTest.values()).map(UniformityTest::title).toList(),
                detections.stream().map(PowerPage::view).toList()));
    }

    private static WorldView view(DetectionResult detection) {
        return new WorldView(
                detection.world().phases(),
                detection.world().autocorrelation(),
                Decimals.rounded(detection.sensitivity().share(), DECIMALS),
                Decimals.rounded(detection.sensitivity().halfWidth(), DECIMALS),
                Stream.of(UniformityTest.values()).map(detection::power).toList(),
                detection.verdictPower(),
                detection.repetitions().stream()
                        .limit(MOST_CURVES)
                        .map(PowerPage::curve)
                        .toList());
    }

    private static double[] curve(Calibration sequence) {
        return Arrays.stream(sequence.ranks())
                .sorted()
                .map(rank -> Math.rint(1000 * rank) / 1000)
                .toArray();
    }
}
