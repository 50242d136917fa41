package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One scheduled leg, gate to gate. Actual times count only for flights that left before the window. */
public record Flight(
        String name,
        String origin,
        String destination,
        Instant departure,
        Instant arrival,
        String aircraft,
        int passengers,
        @Nullable Instant actualDeparture,
        @Nullable Instant actualArrival)
        implements Serializable {

    /** A flight with no actual times. */
    public Flight(
            String name,
            String origin,
            String destination,
            Instant departure,
            Instant arrival,
            String aircraft,
            int passengers) {
        this(name, origin, destination, departure, arrival, aircraft, passengers, null, null);
    }

    public int blockMinutes() {
        return delayedBy(0).minutes();
    }

    /** From departure to arrival, had the flight left this many minutes late. */
    public Period delayedBy(int minutes) {
        Duration delay = Duration.ofMinutes(minutes);
        return new Period(departure.plus(delay), arrival.plus(delay));
    }
}
