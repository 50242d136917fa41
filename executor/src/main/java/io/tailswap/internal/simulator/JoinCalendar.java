package io.tailswap.internal.simulator;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Aircraft in order of their next event, then of their place in the fleet: a calendar queue.
 *
 * <p>Each slice of time has a sorted linked list, which is nearly always empty or single, and a bit that says whether
 * it holds anything. No time may be added that is earlier than the last one removed.
 */
final class JoinCalendar {
    private static final int NONE = -1;
    private static final int SLICES_PER_FLIGHT = 16;

    /** Minutes past the window's end that have slices of their own. Anything later shares the last slice. */
    private static final int OVERTIME = 360;

    private final double slicesPerMinute;
    private final int[] firstInSlice;
    private final long[] occupied;
    private final int[] next;
    private final double[] times;
    private int word;
    private int size;

    JoinCalendar(int aircraft, int flights, int windowMinutes) {
        occupied = new long[SLICES_PER_FLIGHT * flights / Long.SIZE + 1];
        firstInSlice = new int[occupied.length * Long.SIZE];
        Arrays.fill(firstInSlice, NONE);
        slicesPerMinute = (double) firstInSlice.length / (windowMinutes + OVERTIME);
        next = new int[aircraft];
        times = new double[aircraft];
    }

    /**
     * Runs the fleet's events in order until all aircraft have finished. {@code admission} is given an aircraft's place in
     * the fleet whenever it joins a queue.
     */
    void takeInTurn(AircraftRun[] fleet, IntConsumer admission) {
        word = 0;
        for (int index = 0; index < fleet.length; index++) {
            scheduleNextEvent(fleet[index], index);
        }
        IntConsumer resumption = index -> scheduleNextEvent(fleet[index], index);
        AircraftRun.resumeReleased(fleet, resumption);
        while (size > 0) {
            int index = removeFirst();
            if (fleet[index].isAtGate()) {
                fleet[index].leaveGate();
            } else {
                admission.accept(index);
            }
            scheduleNextEvent(fleet[index], index);
            AircraftRun.resumeReleased(fleet, resumption);
        }
    }

    /** A departure that no other aircraft can affect has the same outcome at any moment, so it needs no event. */
    private void scheduleNextEvent(AircraftRun aircraft, int index) {
        while (aircraft.isAtGate() && !aircraft.competesForSlots()) {
            aircraft.leaveGate();
        }
        if (!aircraft.isFinished() && !aircraft.awaitsCrew()) {
            add(index, aircraft.eventTime());
        }
    }

    private void add(int aircraft, double time) {
        int slice = Math.min(firstInSlice.length - 1, (int) (time * slicesPerMinute));
        int before = NONE;
        int after = firstInSlice[slice];
        while (after != NONE && (times[after] < time || (times[after] == time && after < aircraft))) {
            before = after;
            after = next[after];
        }
        times[aircraft] = time;
        next[aircraft] = after;
        if (before == NONE) {
            firstInSlice[slice] = aircraft;
        } else {
            next[before] = aircraft;
        }
        occupied[slice / Long.SIZE] |= 1L << (slice % Long.SIZE);
        size++;
    }

    private int removeFirst() {
        while (occupied[word] == 0) {
            word++;
        }
        int slice = word * Long.SIZE + Long.numberOfTrailingZeros(occupied[word]);
        int aircraft = firstInSlice[slice];
        firstInSlice[slice] = next[aircraft];
        if (next[aircraft] == NONE) {
            occupied[word] &= occupied[word] - 1;
        }
        size--;
        return aircraft;
    }
}
