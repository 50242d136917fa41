package io.tailswap.internal.model.rules;

/** Numbers the cabins of all legs. A "seat" is such a number: one cabin of one leg. */
public final class Seats {

    public static final int CABINS = 3;

    /** In place of a seat on a flight that will never fly. Its leg is -1. */
    public static final int NONE = -CABINS;

    /** In place of a seat on a flight that has left. Its leg is -1 too. */
    public static final int GONE = NONE - 1;

    /** The room in a cabin that has no limit. */
    public static final int UNLIMITED = 100_000_000;

    private Seats() {}

    public static int of(int leg, int cabin) {
        return leg * CABINS + cabin;
    }

    public static int legOf(int seat) {
        return seat / CABINS;
    }

    public static int cabinOf(int seat) {
        return seat % CABINS;
    }

    /** Which of some seats is on a leg, or -1. */
    public static int positionOf(int leg, int[] seats) {
        for (int i = 0; i < seats.length; i++) {
            if (legOf(seats[i]) == leg) {
                return i;
            }
        }
        return -1;
    }
}
