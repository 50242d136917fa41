package io.tailswap.api;

import java.time.Instant;

/** An empty flight that a plan adds, as in plans.csv. It is an immutable value. */
public sealed interface Ferry permits Values.FerryValue {
    String aircraft();

    String origin();

    String destination();

    /** The planned time off the gate. */
    Instant departure();
}
