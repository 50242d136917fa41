package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import java.time.LocalDate;

/** What two records of the same flight have in common. */
record RecordKey(LocalDate date, String carrier, String number, String origin, String destination, int clock) {
    static RecordKey of(OnTimeRecord flight) {
        return new RecordKey(
                flight.date(),
                flight.carrier(),
                flight.flightNumber(),
                flight.origin(),
                flight.destination(),
                flight.scheduledDepartureClock());
    }
}
