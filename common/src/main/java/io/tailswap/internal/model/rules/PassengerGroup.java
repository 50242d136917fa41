package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Itinerary;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The passengers of an itinerary who have flights ahead of them when the window starts. Airports are numbered in the
 * scenario's order, legs as in {@link PassengerRules}, and times are minutes from the window's start.
 *
 * @param number its position in {@link PassengerRules#groups()}
 * @param boarded how many of the itinerary's flights are behind them
 * @param start where they are, or are flying to
 * @param ready the first departure that they can take there, unless it is their booked one
 * @param due their booked arrival
 * @param booking the flights ahead of them
 * @param farEnd null unless they are on a round trip whose far end is still ahead
 * @param pricesUnderWay the prices once they are between two flights
 */
public record PassengerGroup(
        int number,
        Itinerary itinerary,
        int boarded,
        int start,
        int ready,
        int destination,
        int due,
        Booking booking,
        @Nullable FarEnd farEnd,
        JourneyPrices prices,
        JourneyPrices pricesUnderWay)
        implements Serializable {

    /**
     * Booked flights.
     *
     * @param seats by flight, as {@link Seats} numbers them; negative if it has left or will never fly
     * @param ready the first departure that the first of them can have
     * @param connections by flight but the first, the least minutes before it. One that was sold too short still stands.
     */
    public record Booking(int[] seats, int ready, int[] connections) implements Serializable {}

    /**
     * The airport that a round trip is made to visit. A rebooking must go there too.
     *
     * @param departure of the booked flight back, before which they are not asked to leave
     */
    public record FarEnd(int airport, int departure) implements Serializable {}

    public int passengers() {
        return itinerary.passengers();
    }

    /** The position of a leg among their booked ones, or -1. */
    public int bookedPosition(int leg) {
        return Seats.positionOf(leg, booking.seats());
    }

    /** Whether some seats are on the booked flights, in any cabin. */
    public boolean keepsFlights(int[] seats) {
        int[] booked = booking.seats();
        boolean same = seats.length == booked.length;
        for (int i = 0; same && i < seats.length; i++) {
            same = Seats.legOf(seats[i]) == Seats.legOf(booked[i]);
        }
        return same;
    }

    /** What it costs that one of them takes a seat, on a flight of the haul with this index. A booked seat is free. */
    public double costOfSeat(int seat, int haul) {
        double downgrade = prices.ofCabin(haul, Seats.cabinOf(seat));
        if (downgrade > 0) {
            for (int booked : booking.seats()) {
                if (booked == seat) {
                    return 0;
                }
            }
        }
        return downgrade;
    }
}
