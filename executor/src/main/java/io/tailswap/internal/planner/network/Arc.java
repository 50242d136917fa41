package io.tailswap.internal.planner.network;

/**
 * One time at which a task can be done. Times are minutes from the window's start.
 *
 * @param ready when the aircraft can next depart
 * @param cost in the network's units
 * @param slots the slots that it uses, one entry a movement
 */
public record Arc(int task, int delay, int departure, int arrival, int ready, long cost, int[] slots) {

    /** The same arc in a network that numbers its task and slots otherwise. */
    Arc renumbered(int newTask, int[] newSlots) {
        return new Arc(newTask, delay, departure, arrival, ready, cost, newSlots);
    }
}
