package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.plan.Handovers;
import io.tailswap.internal.model.scenario.Flight;
import org.jspecify.annotations.Nullable;

/**
 * Who flies one aircraft's flights after the window, as the page lists it.
 *
 * @param scheduled the aircraft that the schedule gives them
 * @param aircraft the one that the plan gives them; null if none is there
 * @param departs the first flight's scheduled date and time, local to its origin
 */
record HandoverView(
        String scheduled,
        @Nullable String aircraft,
        String departs,
        Excerpt flights,
        @Nullable String problem) {

    static HandoverView of(Handovers.Handover handover, LocalTimes times) {
        Flight first = handover.first();
        return new HandoverView(
                first.aircraft(),
                handover.aircraft(),
                times.dayAndClockAt(first.origin(), first.departure()),
                Excerpt.of(handover.flights().stream()
                        .map(flight -> "%s %s–%s".formatted(flight.name(), flight.origin(), flight.destination()))
                        .toList()),
                handover.problem() == null ? null : handover.problem() + ".");
    }
}
