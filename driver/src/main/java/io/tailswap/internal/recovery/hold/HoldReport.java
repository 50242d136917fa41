package io.tailswap.internal.recovery.hold;

import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.improvement.holds.DelayWeights;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The page of a run of {@code hold}. */
final class HoldReport {
    private static final Page PAGE = new Page("/io/tailswap/internal/recovery/hold", List.of("main.js"));
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    record View(
            String title,
            String headline,
            List<String> details,
            List<String> cautions,
            List<String> warnings,
            DelayWeights weights,
            int maxHold,
            int replications,
            String seed,
            String zone,
            List<MeasureView> measures,
            List<HoldView> holds) {}

    record MeasureView(String label, boolean part, boolean money, double before, double after, double halfWidth) {}

    /** Its {@code hour} is on the scenario's clock, and passes 24 on the next day. */
    record HoldView(
            String flight,
            String aircraft,
            String origin,
            String destination,
            String planned,
            String release,
            double hour,
            int hold,
            double lateBefore,
            double lateAfter) {}

    private HoldReport() {}

    static String html(HoldResult result, List<String> warnings) {
        Scenario scenario = result.schedule().scenario();
        HoldSummary summary = new HoldSummary(result);
        return PAGE.html(new View(
                scenario.name(),
                summary.headline(),
                summary.details(),
                summary.cautions(),
                warnings,
                result.settings().weights(),
                result.settings().maxHold(),
                result.replications(),
                Long.toString(result.settings().seed()),
                scenario.timeZone().getId(),
                result.comparisons().stream().map(HoldReport::view).toList(),
                result.flights().stream().map(held -> view(held, scenario)).toList()));
    }

    private static MeasureView view(HoldComparison row) {
        return new MeasureView(
                row.measure().label(),
                row.measure().isPartOfGateDelay(),
                row.measure() == HoldMeasure.COST,
                row.before().mean(),
                row.after().mean(),
                row.change().halfWidth());
    }

    private static HoldView view(HeldFlight held, Scenario scenario) {
        ZoneId zone = scenario.timeZone();
        LocalDateTime midnight =
                LocalDate.ofInstant(scenario.window().from(), zone).atStartOfDay();
        LocalDateTime planned = LocalDateTime.ofInstant(held.planned().toInstant(), zone);
        return new HoldView(
                held.flight().name(),
                held.aircraft(),
                held.flight().origin(),
                held.flight().destination(),
                CLOCK.format(held.planned()),
                CLOCK.format(held.release()),
                Duration.between(midnight, planned).toMinutes() / 60.0,
                held.hold(),
                held.lateBefore(),
                held.lateAfter());
    }
}
