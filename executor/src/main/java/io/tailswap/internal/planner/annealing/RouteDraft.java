package io.tailswap.internal.planner.annealing;

import java.util.Arrays;

/** A new route for one aircraft, while it is put together and timed. */
final class RouteDraft {

    /** In place of a time that is asked for a leg: the {@link Revision.Timing} decides. */
    static final int ANY_TIME = Integer.MIN_VALUE;

    private static final int SPARE = 8;

    final int tail;

    // By position.
    int[] legs;
    int[] notBefore;
    int[] times;

    int size;

    /** How many legs at its start keep their times. */
    int kept;

    /** The first so many legs of an aircraft's present route. */
    RouteDraft(FleetState state, int tail, int kept) {
        this.tail = tail;
        this.kept = kept;
        int[] route = state.routes[tail];
        legs = Arrays.copyOf(route, route.length + SPARE);
        notBefore = new int[legs.length];
        times = new int[legs.length];
        for (size = 0; size < kept; size++) {
            notBefore[size] = ANY_TIME;
            times[size] = state.timetable.departure(route[size]);
        }
    }

    boolean holds(int leg) {
        for (int position = 0; position < size; position++) {
            if (legs[position] == leg) {
                return true;
            }
        }
        return false;
    }

    void add(int leg, int time) {
        if (size == legs.length) {
            legs = Arrays.copyOf(legs, 2 * size);
            notBefore = Arrays.copyOf(notBefore, 2 * size);
            times = Arrays.copyOf(times, 2 * size);
        }
        legs[size] = leg;
        notBefore[size++] = time;
    }

    /** Takes out the legs from one position up to another. Those before them keep their times. */
    void remove(int from, int to) {
        System.arraycopy(legs, to, legs, from, size - to);
        System.arraycopy(notBefore, to, notBefore, from, size - to);
        size -= to - from;
        kept = Math.min(kept, from);
    }
}
