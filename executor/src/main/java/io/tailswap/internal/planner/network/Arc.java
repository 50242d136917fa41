package io.tailswap.internal.planner.network;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * One way to do a task: with one delay, by one class of aircraft. Times are minutes from the window's start.
 *
 * @param origin a place of the {@link Network}, as is {@code destination}
 * @param readyBy when the aircraft must be ready for it. That is before the departure if it needs a longer turn than other flights there.
 * @param ready when the aircraft is ready again, after the shortest turn at the destination
 * @param cost in the network's units
 * @param slots the slots that it uses, one entry a movement
 */
public record Arc(
        int task,
        int aircraftClass,
        int origin,
        int destination,
        int delay,
        int readyBy,
        int departure,
        int arrival,
        int ready,
        long cost,
        int[] slots) {
    /** The same arc in a network that numbers its slots otherwise. */
    Arc withSlots(int[] newSlots) {
        return new Arc(
                task, aircraftClass, origin, destination, delay, readyBy, departure, arrival, ready, cost, newSlots);
    }

    /** The same arc in a network that numbers its tasks, classes and places otherwise. */
    Arc renumbered(int newTask, int newClass, IntUnaryOperator newPlace) {
        return new Arc(
                newTask,
                newClass,
                newPlace.applyAsInt(origin),
                newPlace.applyAsInt(destination),
                delay,
                readyBy,
                departure,
                arrival,
                ready,
                cost,
                slots);
    }

    /**
     * Whether this can replace a later arc of its task, class and places in any plan whose aircraft is ready for it. It
     * can if it costs no more, frees the aircraft no later, and has the same entries in every shared row.
     */
    boolean dominates(Arc later) {
        return cost <= later.cost && ready <= later.ready && Arrays.equals(slots, later.slots);
    }
}
