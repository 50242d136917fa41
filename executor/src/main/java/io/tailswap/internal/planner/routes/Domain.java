package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.Tail;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The arcs that each aircraft may still use, as the {@link Network#events() events} at which they begin and end.
 * Aircraft with the same arcs may share one array.
 */
record Domain(int[][] events) {

    /** Every arc of the aircraft's class that its own limits allow. */
    static Domain of(Network network) {
        int[][] byClass = eventsByClass(network);
        int[][] events = new int[network.tails().size()][];
        for (int number = 0; number < events.length; number++) {
            int tail = number;
            Tail aircraft = network.tails().get(tail);
            events[tail] = aircraft.limits().isEmpty()
                    ? byClass[aircraft.aircraftClass()]
                    : filter(byClass[aircraft.aircraftClass()], network, arc -> network.allows(tail, arc));
        }
        return new Domain(events);
    }

    static int[][] eventsByClass(Network network) {
        int[] all = network.events();
        int[][] byClass = new int[network.classes()][];
        Arrays.setAll(byClass, number -> filter(all, network, arc -> arc.aircraftClass() == number));
        return byClass;
    }

    long size() {
        return Arrays.stream(events).mapToLong(list -> list.length).sum();
    }

    private static int[] filter(int[] events, Network network, Predicate<Arc> kept) {
        return Arrays.stream(events)
                .filter(event -> kept.test(network.arcs().get(event / 2)))
                .toArray();
    }
}
