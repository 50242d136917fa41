package io.tailswap.internal.recovery.results;

import java.util.Locale;

/** What a run keeps of each simulated day, and so what a real day can be compared with. */
public enum Measure {
    COST,
    /** The minutes by which the open flights leave late, in all. */
    DELAY;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
