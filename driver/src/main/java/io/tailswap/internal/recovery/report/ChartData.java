package io.tailswap.internal.recovery.report;

import com.fasterxml.jackson.annotation.JsonValue;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** What the report's Gantt chart needs, for a page that gets it piece by piece. It is written as JSON. */
public final class ChartData {
    /** The report's scripts that draw the rows of aircraft and airports, and the list of changes. */
    public static final List<String> SCRIPTS = Stream.of(
                    "rotations.js", "gantt-rows.js", "gantt-airports.js", "gantt-aircraft.js", "changes.js")
            .map(name -> RecoveryReport.FOLDER + "/" + name)
            .toList();

    /** The report's styles. */
    public static final String STYLE = RecoveryReport.FOLDER + "/style.css";

    /** How much of the past is shown, and how far past the last issued arrival. */
    private static final Duration MARGIN = Duration.ofMinutes(90);

    private final Object view;

    /** One plan's part. Its rows point into its entries. */
    private record OfPlan(
            List<ChangePool.Entry> entries,
            List<ChangePool.Row> rows,
            List<HandoverView> handovers,
            List<String> swaps) {}

    private ChartData(Object view) {
        this.view = view;
    }

    /** The day before any new plan, from a little before now. */
    public static ChartData ofDay(Schedule schedule) {
        Period window = schedule.scenario().window();
        Instant last = schedule.openFlights().stream()
                .map(flight -> flight.delayedBy(flight.issuedDelay()).to())
                .reduce(window.from(), BinaryOperator.maxBy(Comparator.naturalOrder()));
        return new ChartData(DayView.of(
                schedule,
                new LocalTimes(schedule).toWholeHour(new Period(window.from().minus(MARGIN), last.plus(MARGIN)))));
    }

    public static ChartData ofPlan(Schedule schedule, PlanResult plan) {
        ChangePool changes = new ChangePool(schedule);
        List<ChangePool.Row> rows = changes.add(plan);
        LocalTimes times = new LocalTimes(schedule);
        return new ChartData(new OfPlan(
                changes.entries(),
                rows,
                plan.handovers().stream()
                        .map(handover -> HandoverView.of(handover, times))
                        .toList(),
                plan.swaps().stream()
                        .map(swap -> SwapAdvice.unpriced(schedule, swap).instruction())
                        .toList()));
    }

    /** The zone of the chart's axis. */
    public static ZoneId zoneOf(Schedule schedule) {
        return ZoneId.of(new LocalTimes(schedule).axisZone());
    }

    /** A time on that axis, with its date if that is not the window's first. */
    public static String clock(Schedule schedule, Instant time) {
        return new LocalTimes(schedule).axisTime(time);
    }

    @JsonValue
    Object view() {
        return view;
    }
}
