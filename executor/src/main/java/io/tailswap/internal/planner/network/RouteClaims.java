package io.tailswap.internal.planner.network;

import java.util.BitSet;

/** The tasks and slots that some routes have taken. */
public final class RouteClaims {
    private final Network network;
    private final BitSet done = new BitSet();
    private final int[] slotRoom;

    public RouteClaims(Network network) {
        this.network = network;
        slotRoom = network.slotLimits().clone();
    }

    /** Takes what a route needs, and is false if some of it is gone. Then it takes nothing. */
    public boolean claim(AircraftRoute route) {
        int[] arcs = route.arcs();
        int taken = 0;
        while (taken < arcs.length && claim(network.arcs().get(arcs[taken]))) {
            taken++;
        }
        for (int i = 0; taken < arcs.length && i < taken; i++) {
            release(network.arcs().get(arcs[i]));
        }
        return taken == arcs.length;
    }

    boolean isDone(int task) {
        return done.get(task);
    }

    int roomIn(int slot) {
        return slotRoom[slot];
    }

    private boolean claim(Arc arc) {
        if (done.get(arc.task())) {
            return false;
        }
        done.set(arc.task());
        boolean fits = true;
        for (int slot : arc.slots()) {
            fits &= --slotRoom[slot] >= 0;
        }
        if (!fits) {
            release(arc);
        }
        return fits;
    }

    private void release(Arc arc) {
        done.clear(arc.task());
        for (int slot : arc.slots()) {
            slotRoom[slot]++;
        }
    }
}
