package io.tailswap.internal.planner.network;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * One way to do a task: with one delay, by one type of aircraft. Times are minutes from the window's start.
 *
 * @param origin a place of the {@link Network}, as is {@code destination}
 * @param ready when the aircraft can next depart
 * @param cost in the network's units
 * @param slots the slots that it uses, one entry a movement
 */
public record Arc(
        int task,
        int type,
        int origin,
        int destination,
        int delay,
        int departure,
        int arrival,
        int ready,
        long cost,
        int[] slots) {

    /** The same arc in a network that numbers its slots otherwise. */
    Arc withSlots(int[] newSlots) {
        return new Arc(task, type, origin, destination, delay, departure, arrival, ready, cost, newSlots);
    }

    /** The same arc in a network that numbers its tasks, types and places otherwise. */
    Arc renumbered(int newTask, int newType, IntUnaryOperator newPlace) {
        return new Arc(
                newTask,
                newType,
                newPlace.applyAsInt(origin),
                newPlace.applyAsInt(destination),
                delay,
                departure,
                arrival,
                ready,
                cost,
                slots);
    }

    /**
     * Whether this can replace a later arc of its task, type and places in any plan whose aircraft is ready for it. It
     * can if it costs no more, frees the aircraft no later, and has the same entries in every shared row.
     */
    boolean dominates(Arc later) {
        return cost <= later.cost && ready <= later.ready && Arrays.equals(slots, later.slots);
    }
}
