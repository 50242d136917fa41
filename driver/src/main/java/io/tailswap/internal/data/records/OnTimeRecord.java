package io.tailswap.internal.data.records;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One reported flight. Durations and delays are minutes, and NaN where the record has none.
 *
 * @param date the local date of the scheduled departure; records give no date of arrival
 * @param carrier in upper case, as are the tail and the airports
 * @param tail the aircraft that flew, which need not be the one that was scheduled
 * @param scheduledDepartureClock local minutes from the start of {@code date}; 2400 is 1440, the midnight that ends it
 * @param scheduledArrivalClock local minutes of the day at the destination, from 0 to 1440
 */
public record OnTimeRecord(
        LocalDate date,
        String carrier,
        String flightNumber,
        @Nullable String tail,
        String origin,
        String destination,
        int scheduledDepartureClock,
        int scheduledArrivalClock,
        double scheduledElapsed,
        double departureDelay,
        double arrivalDelay,
        double taxiOut,
        double airTime,
        double taxiIn,
        boolean cancelled,
        boolean diverted)
        implements Serializable {}
