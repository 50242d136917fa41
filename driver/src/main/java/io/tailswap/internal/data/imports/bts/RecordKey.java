package io.tailswap.internal.data.imports.bts;

import io.tailswap.internal.data.records.OnTimeRecord;
import java.time.LocalDate;

/** The fields that identify a flight, used to detect duplicate records. */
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
