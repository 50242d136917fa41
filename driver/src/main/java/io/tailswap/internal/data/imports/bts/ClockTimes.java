package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A record's two local clock times, converted to a departure instant and a block time. */
record ClockTimes(Instant departure, int blockMinutes) {
    /**
     * A flight arrives at the next occurrence of its local arrival time. In an hour that daylight saving repeats, the
     * elapsed time decides between the two occurrences. A time in a skipped hour is read with the earlier offset.
     */
    static ClockTimes of(OnTimeRecord flight, ZoneId origin, ZoneId destination) {
        LocalDateTime leaves = flight.date().atStartOfDay().plusMinutes(flight.scheduledDepartureClock());
        List<ClockTimes> readings = new ArrayList<>();
        for (Instant departure : instantsOf(leaves, origin)) {
            // Beginning a day early catches an arrival at 2400, and one across the date line.
            LocalDateTime lands = LocalDate.ofInstant(departure, destination)
                    .minusDays(1)
                    .atStartOfDay()
                    .plusMinutes(flight.scheduledArrivalClock());
            while (!lands.atZone(destination)
                    .withLaterOffsetAtOverlap()
                    .toInstant()
                    .isAfter(departure)) {
                lands = lands.plusDays(1);
            }
            for (Instant arrival : instantsOf(lands, destination)) {
                if (arrival.isAfter(departure)) {
                    readings.add(new ClockTimes(departure, new Period(departure, arrival).minutes()));
                }
            }
        }
        return Collections.min(
                readings,
                Comparator.comparingDouble(times -> Math.abs(times.blockMinutes - flight.scheduledElapsed())));
    }

    private static List<Instant> instantsOf(LocalDateTime local, ZoneId zone) {
        ZonedDateTime earlier = local.atZone(zone);
        ZonedDateTime later = earlier.withLaterOffsetAtOverlap();
        return earlier.equals(later) ? List.of(earlier.toInstant()) : List.of(earlier.toInstant(), later.toInstant());
    }
}
