package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.model.scenario.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record's two local clock times, converted to a departure instant and a block time. */
record ClockTimes(Instant departure, int blockMinutes) {
    private static final int DAY = 1440;

    /** More than any flight's length plus any offset from UTC. */
    private static final Duration MARGIN = Duration.ofDays(2);

    /**
     * A flight arrives at the next occurrence of its local arrival time. In an hour that daylight saving repeats, the
     * elapsed time decides between the two occurrences. A time in a skipped hour is read with the earlier offset.
     */
    static ClockTimes of(OnTimeRecord flight, ZoneId origin, ZoneId destination) {
        LocalDateTime leaves = flight.date().atStartOfDay().plusMinutes(flight.scheduledDepartureClock());
        ZoneOffset here = steadyOffset(origin, leaves);
        ZoneOffset there = steadyOffset(destination, leaves);
        if (here == null || there == null) {
            return nearClockChange(flight, leaves, origin, destination);
        }
        int byClocks = flight.scheduledArrivalClock() - flight.scheduledDepartureClock();
        int block = byClocks - (there.getTotalSeconds() - here.getTotalSeconds()) / 60;
        return new ClockTimes(leaves.toInstant(here), Math.floorMod(block - 1, DAY) + 1);
    }

    /** Null if the zone's clocks change within a few days of the time. */
    private static @Nullable ZoneOffset steadyOffset(ZoneId zone, LocalDateTime time) {
        Instant near = time.toInstant(ZoneOffset.UTC);
        ZoneOffset before = zone.getRules().getOffset(near.minus(MARGIN));
        return before.equals(zone.getRules().getOffset(near.plus(MARGIN))) ? before : null;
    }

    private static ClockTimes nearClockChange(
            OnTimeRecord flight, LocalDateTime leaves, ZoneId origin, ZoneId destination) {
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
