package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import java.util.Arrays;

/**
 * Numbers the things that a route can do, each with its own entries in the shared rows: waiting, ending the day somewhere, and
 * taking an arc as its owner or as an exchange.
 */
record MoveNumbers(Network network, RowLayout layout) {
    static final int WAIT = 0;

    int count() {
        return ofEnd(network.types() * network.airports());
    }

    static int ofArc(int arc, boolean exchanged) {
        return 1 + 2 * arc + (exchanged ? 1 : 0);
    }

    int ofEnd(int position) {
        return 1 + 2 * network.arcs().size() + position;
    }

    boolean isArc(int move) {
        return move != WAIT && move < ofEnd(0);
    }

    static int arcOf(int move) {
        return (move - 1) / 2;
    }

    /** Each row in which the move counts, once for every time that it counts there. */
    int[] rows(int move) {
        if (!isArc(move)) {
            return move == WAIT ? new int[0] : new int[] {layout.endRow(move - ofEnd(0))};
        }
        Arc arc = network.arcs().get(arcOf(move));
        int[] slots = arc.slots();
        boolean exchanged = move == ofArc(arcOf(move), true);
        int[] rows = new int[1 + slots.length + (exchanged ? 1 : 0)];
        Arrays.setAll(
                rows,
                i -> i == 0 ? arc.task() : i <= slots.length ? layout.slotRow(slots[i - 1]) : layout.exchangeRow());
        return rows;
    }
}
