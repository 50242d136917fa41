package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.recovery.run.PlanResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The changes of all plans, each stored once, since neighbouring plans share most of theirs. */
final class ChangePool {
    private final Schedule schedule;
    private final LocalTimes times;
    private final Map<Entry, Integer> positions = new LinkedHashMap<>();

    /**
     * A change as the page shows it.
     *
     * @param flight its position among the open flights
     * @param aircraft null if it is cancelled
     */
    record Entry(int flight, @Nullable String aircraft, int delay, String departs, String arrives, String text) {}

    ChangePool(Schedule schedule) {
        this.schedule = schedule;
        times = new LocalTimes(schedule);
    }

    /** Adds a plan's changes, and returns their positions among the {@link #entries()}. */
    List<Integer> add(PlanResult plan) {
        List<Integer> added = new ArrayList<>();
        for (Change change : Change.of(schedule, plan)) {
            if (change.note() != Change.Note.AFTER_WINDOW) {
                added.add(positions.computeIfAbsent(entryOf(change), entry -> positions.size()));
            }
        }
        return added;
    }

    List<Entry> entries() {
        return List.copyOf(positions.keySet());
    }

    private Entry entryOf(Change change) {
        Flight flight = change.flight();
        int delay = change.assignment().delay();
        return new Entry(
                schedule.indexOf(flight),
                change.assignment().aircraft(),
                delay,
                LocalTimes.clock(change.departure()),
                times.clockAt(flight.destination(), flight.delayedBy(delay).to()),
                change.instruction());
    }
}
