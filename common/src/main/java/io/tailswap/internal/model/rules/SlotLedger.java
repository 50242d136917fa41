package io.tailswap.internal.model.rules;

import java.util.Arrays;

/**
 * The room that slots have left as flights book them, and so the rule for leaving the gate. It knows only the bookings
 * so far, and nothing of the future. For one thread at a time.
 */
public final class SlotLedger {
    private final int[] initialRoom;
    private final int[] room;

    /** A ledger that starts with this room in each slot. */
    public SlotLedger(int[] initialRoom) {
        this.initialRoom = initialRoom;
        room = initialRoom.clone();
    }

    /** Forgets all bookings. */
    public void clear() {
        System.arraycopy(initialRoom, 0, room, 0, room.length);
    }

    /** The first time, from this one on, at which a flight finds room to leave and room to arrive. */
    public double earliest(FlightSlots flight, double from) {
        if (flight.isUnrestricted()) {
            return from;
        }
        double time = from;
        while (true) {
            int leaving = flight.departures.pieceAt(time);
            int arriving = flight.arrivals.pieceAt(time + flight.block);
            if (hasRoom(flight.departures.slots(leaving), flight.arrivals.slots(arriving))) {
                return time;
            }
            time = Math.min(flight.departures.ends()[leaving], flight.arrivals.ends()[arriving] - flight.block);
        }
    }

    public boolean hasRoom(FlightSlots flight, double departure) {
        return flight.isUnrestricted()
                || hasRoom(
                        flight.departures.slots(flight.departures.pieceAt(departure)),
                        flight.arrivals.slots(flight.arrivals.pieceAt(departure + flight.block)));
    }

    /** Takes the flight's places, whether or not there is room. */
    public void book(FlightSlots flight, double departure) {
        if (flight.isShared()) {
            take(flight.departures.slots(flight.departures.pieceAt(departure)));
            take(flight.arrivals.slots(flight.arrivals.pieceAt(departure + flight.block)));
        }
    }

    /** Gives back the places of a booking. */
    public void release(FlightSlots flight, double departure) {
        if (flight.isShared()) {
            giveBack(flight.departures.slots(flight.departures.pieceAt(departure)));
            giveBack(flight.arrivals.slots(flight.arrivals.pieceAt(departure + flight.block)));
        }
    }

    public boolean isFull(int slot) {
        return room[slot] < 1;
    }

    /** Takes one place for each entry if all have room, and otherwise none. */
    public boolean tryBooking(int[] slots) {
        take(slots);
        boolean fits = Arrays.stream(slots).allMatch(slot -> room[slot] >= 0);
        if (!fits) {
            giveBack(slots);
        }
        return fits;
    }

    private void giveBack(int[] slots) {
        for (int slot : slots) {
            room[slot]++;
        }
    }

    private void take(int[] slots) {
        for (int slot : slots) {
            room[slot]--;
        }
    }

    private boolean hasRoom(int[] leaving, int[] arriving) {
        for (int slot : leaving) {
            if (room[slot] < 1) {
                return false;
            }
        }
        for (int slot : arriving) {
            // A flight that returns to its origin can need one slot twice.
            int needed = 1;
            for (int other : leaving) {
                needed += other == slot ? 1 : 0;
            }
            if (room[slot] < needed) {
                return false;
            }
        }
        return true;
    }
}
