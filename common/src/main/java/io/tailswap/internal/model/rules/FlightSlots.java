package io.tailswap.internal.model.rules;

import java.io.Serializable;
import java.util.Arrays;

/** The slots, curfews and closures at both ends of one flight. Its arrival is expected a block time after it leaves. */
public final class FlightSlots implements Serializable {
    private static final long serialVersionUID = 1;

    final SlotTimeline departures;
    final SlotTimeline arrivals;
    final int block;
    private final boolean unrestricted;
    private final boolean shared;

    FlightSlots(SlotTimeline departures, SlotTimeline arrivals, int block) {
        this.departures = departures;
        this.arrivals = arrivals;
        this.block = block;
        unrestricted = departures.isEmpty() && arrivals.isEmpty();
        shared = departures.counted() || arrivals.counted();
    }

    /** Whether it may leave at any time. */
    boolean isUnrestricted() {
        return unrestricted;
    }

    /** Whether the times at which it may leave can depend on other flights. */
    public boolean isShared() {
        return shared;
    }

    /** The first time, from this one on, at which no closure or curfew bars it. */
    public double nextOpen(double from) {
        double time = from;
        while (true) {
            int leaving = departures.pieceAt(time);
            int arriving = arrivals.pieceAt(time + block);
            if (!departures.barred()[leaving] && !arrivals.barred()[arriving]) {
                return time;
            }
            time = Math.min(departures.ends()[leaving], arrivals.ends()[arriving] - block);
        }
    }

    /** The first time, from this one on, at which a closure or a curfew bars it; infinite if there is none. */
    public double nextBarred(double from) {
        return Math.min(departures.nextBarred(from), arrivals.nextBarred(from + block) - block);
    }

    /** The slots that it uses if it leaves at this time, one entry for each movement. */
    public int[] usedAt(double departure) {
        int[] first = departures.slots(departures.pieceAt(departure));
        int[] second = arrivals.slots(arrivals.pieceAt(departure + block));
        if (first.length == 0 || second.length == 0) {
            return first.length == 0 ? second : first;
        }
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
