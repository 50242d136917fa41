package io.tailswap.internal.data.fit;

import io.tailswap.internal.data.records.OnTimeRecord;
import io.tailswap.internal.data.scenarios.FlownTable;
import io.tailswap.internal.model.scenario.Flight;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A flight from on-time records or from a plain table. Durations and delays are minutes, and NaN where they are not
 * known.
 *
 * @param tail empty if it is not known, as is the carrier
 * @param departure scheduled, in minutes since 1970 by a clock that all of that airport's records share
 * @param arrival the same at the destination
 * @param local whether those clocks are the airports' own, and not UTC
 */
record PastFlight(
        LocalDate date,
        String tail,
        String carrier,
        String origin,
        String destination,
        long departure,
        long arrival,
        double scheduledTime,
        double departureDelay,
        double arrivalDelay,
        double taxiOut,
        double airTime,
        double taxiIn,
        boolean local) {
    private static final int DAY = 1440;
    private static final int LONGEST_DELAY = 7 * DAY;

    /** Uses local times. The arrival day is chosen so that the two airports' clocks differ by at most half a day. */
    static PastFlight of(OnTimeRecord record) {
        long departure = record.date().toEpochDay() * DAY + record.scheduledDepartureClock();
        long byOriginClock = departure + Math.round(record.scheduledElapsed());
        int clockChange = Math.floorMod(record.scheduledArrivalClock() - byOriginClock + DAY / 2, DAY) - DAY / 2;
        boolean arrived = !record.cancelled() && !record.diverted();
        return new PastFlight(
                record.date(),
                Objects.requireNonNullElse(record.tail(), ""),
                record.carrier(),
                record.origin(),
                record.destination(),
                departure,
                byOriginClock + clockChange,
                record.scheduledElapsed(),
                record.cancelled() ? Double.NaN : record.departureDelay(),
                arrived ? record.arrivalDelay() : Double.NaN,
                record.taxiOut(),
                arrived ? record.airTime() : Double.NaN,
                arrived ? record.taxiIn() : Double.NaN,
                true);
    }

    /** In UTC, with the date in the given zone. */
    static PastFlight of(FlownTable.Flown flown, ZoneId zone) {
        Flight flight = flown.flight();
        return new PastFlight(
                LocalDate.ofInstant(flight.departure(), zone),
                flight.aircraft(),
                "",
                flight.origin(),
                flight.destination(),
                Math.round(minutes(Instant.EPOCH, flight.departure())),
                Math.round(minutes(Instant.EPOCH, flight.arrival())),
                minutes(flight.departure(), flight.arrival()),
                minutes(flight.departure(), flight.actualDeparture()),
                minutes(flight.arrival(), flight.actualArrival()),
                minutes(flight.actualDeparture(), flown.takeOff()),
                minutes(flown.takeOff(), flown.landing()),
                minutes(flown.landing(), flight.actualArrival()),
                false);
    }

    boolean hasFlown() {
        return !Double.isNaN(departureDelay);
    }

    /** A sentence about the first impossible time, if there is one. */
    Optional<String> fault() {
        return outside("scheduled time", scheduledTime, 1, DAY)
                .or(() -> outside("departure delay", departureDelay, -DAY, LONGEST_DELAY))
                .or(() -> outside("arrival delay", arrivalDelay, -DAY, LONGEST_DELAY))
                .or(() -> outside("time from gate to gate", scheduledTime + arrivalDelay - departureDelay, 1, 2 * DAY))
                .or(() -> outside("taxi-out time", taxiOut, 0, DAY))
                .or(() -> outside("time in the air", airTime, 1, DAY))
                .or(() -> outside("taxi-in time", taxiIn, 0, DAY));
    }

    private static Optional<String> outside(String name, double minutes, int least, int most) {
        return minutes < least || minutes > most
                ? Optional.of("The %s is %s minutes, and not from %s to %s."
                        .formatted(name, Math.round(minutes), least, most))
                : Optional.empty();
    }

    private static double minutes(@Nullable Instant from, @Nullable Instant to) {
        return from == null || to == null
                ? Double.NaN
                : Duration.between(from, to).toSeconds() / 60.0;
    }
}
