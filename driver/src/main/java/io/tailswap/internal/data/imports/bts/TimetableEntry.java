package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import java.time.LocalDate;

/** A line of a timetable: a record without its date or any actual times. */
record TimetableEntry(
        String carrier,
        String number,
        String origin,
        String destination,
        int departureClock,
        int arrivalClock,
        double elapsed) {
    static TimetableEntry of(OnTimeRecord flight) {
        return new TimetableEntry(
                flight.carrier(),
                flight.flightNumber(),
                flight.origin(),
                flight.destination(),
                flight.scheduledDepartureClock(),
                flight.scheduledArrivalClock(),
                flight.scheduledElapsed());
    }

    OnTimeRecord on(LocalDate date) {
        double none = Double.NaN;
        return new OnTimeRecord(
                date,
                carrier,
                number,
                null,
                origin,
                destination,
                departureClock,
                arrivalClock,
                elapsed,
                none,
                none,
                none,
                none,
                none,
                false,
                false);
    }
}
