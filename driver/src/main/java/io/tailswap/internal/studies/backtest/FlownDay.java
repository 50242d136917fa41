package io.tailswap.internal.studies.backtest;

import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.time.Instant;
import java.util.List;
import java.util.Objects;

/** A day with all its actual times. A forecast may use only its {@link #known()} part. */
record FlownDay(Instant start, List<Flight> flights) {
    KnownDay known() {
        return new KnownDay(start, flights);
    }

    /** The quantity that is forecast: the minutes of departure delay that accrue after the start. */
    double delayAfterStart() {
        Period clock = new Period(start, start);
        return flights.stream()
                .mapToInt(flight -> clock.minuteOf(Objects.requireNonNull(flight.actualDeparture()))
                        - Math.max(0, clock.minuteOf(flight.departure())))
                .filter(minutes -> minutes > 0)
                .asLongStream()
                .sum();
    }
}
