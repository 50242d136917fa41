package io.tailswap.internal.recovery.report;

import com.fasterxml.jackson.annotation.JsonFormat;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.recovery.run.PlanResult;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The changes that all plans make to the open flights. Similar plans share most of them, so each is stored once. */
final class ChangePool {
    private final Schedule schedule;
    private final LocalTimes times;
    private final Pool<Entry> entries = new Pool<>();

    /**
     * The part of a change that is the same in every plan that makes it.
     *
     * @param flight its position among the open flights, if it is no ferry
     * @param ferry null for a scheduled flight
     * @param aircraft null if it is cancelled
     */
    record Entry(
            int flight,
            DayView.@Nullable Block ferry,
            @Nullable String aircraft,
            int delay,
            String departs,
            String arrives,
            String text,
            boolean earlyRepair) {}

    /**
     * A change in one plan. It is written as an array, because a large page has tens of thousands.
     *
     * @param entry its position among the {@link #entries()}
     * @param expectedClock what the origin's clock shows at the mean departure, in minutes from 00:00 on the scheduled
     *     date; null if the flight is cancelled
     * @param readyPercent the chance that it can leave at its planned time; null if it is cancelled
     */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Row(
            int entry,
            @Nullable Long expectedClock,
            @Nullable Long readyPercent) {}

    ChangePool(Schedule schedule) {
        this.schedule = schedule;
        times = new LocalTimes(schedule);
    }

    /** Adds a plan's changes. Those after the window are in its {@link HandoverView}s. */
    List<Row> add(PlanResult plan) {
        return Change.of(schedule, plan).stream()
                .filter(change -> change.note() != Change.Note.AFTER_WINDOW)
                .map(change -> add(change, plan.plan()))
                .toList();
    }

    private Row add(Change change, Plan plan) {
        int entry = entries.add(entryOf(change, plan));
        Change.Expectation expected = change.expectation();
        if (expected == null) {
            return new Row(entry, null, null);
        }
        Duration clock = Duration.between(
                change.scheduled().toLocalDate().atStartOfDay(),
                expected.departure().toLocalDateTime());
        return new Row(entry, clock.toMinutes(), Math.round(100 * expected.readyChance()));
    }

    List<Entry> entries() {
        return entries.values();
    }

    /** The text leaves out the remark on an early repair, whose chance differs by plan. */
    private Entry entryOf(Change change, Plan plan) {
        Flight flight = change.flight();
        int delay = change.assignment().delay();
        boolean earlyRepair = change.note() == Change.Note.EARLY_REPAIR;
        Change.Note note = earlyRepair ? Change.Note.NONE : change.note();
        return new Entry(
                flight.isFerry() ? -1 : schedule.indexOf(flight),
                flight.isFerry() ? DayView.ferryBlock(times, flight.withPassengers(plan.rebookedOn(flight))) : null,
                change.assignment().aircraft(),
                delay,
                LocalTimes.clockFrom(change.scheduled().toLocalDate(), change.departure()),
                times.clockAt(flight.destination(), flight.delayedBy(delay).to()),
                new Change(flight, change.assignment(), change.scheduled(), note, change.refit(), change.crews(), null)
                        .instruction(),
                earlyRepair);
    }
}
