package io.tailswap.internal.model.passengers;

import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.Seats;
import java.util.Arrays;

/**
 * Passengers of one group who travel together.
 *
 * @param journey their seats, as {@link LegTimetable} describes them
 * @param cost of each passenger
 * @param isDenied whether that cost includes a denied boarding
 */
public record Party(PassengerGroup group, int passengers, int[] journey, double cost, boolean isDenied) {

    public boolean isGivenUp() {
        return journey.length == 0;
    }

    /** Whether they have their booked flights and cabins. */
    public boolean isAsBooked() {
        return Arrays.equals(journey, group.booking().seats());
    }

    /** The position of a leg in their journey, or -1. */
    public int positionOf(int leg) {
        return Seats.positionOf(leg, journey);
    }

    /** Some of them. */
    public Party withPassengers(int count) {
        return new Party(group, count, journey, cost, isDenied);
    }
}
