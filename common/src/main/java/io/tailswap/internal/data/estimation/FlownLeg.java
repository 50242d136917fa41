package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Flight;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;

/**
 * One of the carrier's past flights. Minutes that are not known are NaN.
 *
 * @param date of its scheduled departure, at the origin
 * @param flight with its actual departure, and its actual arrival if it had one
 * @param slack the minutes from its aircraft's arrival at the gate to its scheduled departure
 */
public record FlownLeg(LocalDate date, Flight flight, double slack, double taxiOut, double taxiIn) {
    /**
     * A turn is under pressure if its slack is at most this. Hardly any turn is quicker, so the aircraft left as soon
     * as it could. Turns are selected by slack and not by their length, so the selection causes no bias.
     */
    public static final int PRESSURE = 15;

    double departureDelay() {
        return Duration.between(flight.departure(), Objects.requireNonNull(flight.actualDeparture()))
                .toMinutes();
    }

    /** The part of its delay that its aircraft's arrival and a turn of this length do not explain. A quick turn makes it negative. */
    double gateDelay(double turn) {
        return Math.max(0, departureDelay()) - (turn > slack ? turn - slack : 0);
    }
}
