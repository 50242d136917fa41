package io.tailswap.internal.data.generation;

import java.util.Locale;

/** What goes wrong on a generated day. */
public enum DisruptionKind {
    NONE,
    /** An aircraft at the first hub cannot start its day: for three hours in a regional fleet, or else for five. */
    GROUNDING,
    /** The first hub shuts for 90 minutes in the late morning. */
    CLOSURE,
    /** For two hours in the late morning, the first hub's runways can serve only part of the demand. */
    WEATHER,
    /** An early departure from the first hub is two hours late. */
    DELAY,
    /** An early departure from the first hub is cancelled. */
    CANCELLATION;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
