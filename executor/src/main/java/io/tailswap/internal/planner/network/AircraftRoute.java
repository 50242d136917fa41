package io.tailswap.internal.planner.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arcs that one aircraft follows, in order. */
public record AircraftRoute(int tail, int[] arcs) {

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AircraftRoute that && tail == that.tail && Arrays.equals(arcs, that.arcs);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(arcs) + tail;
    }
}
