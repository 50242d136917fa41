package io.tailswap.api;

import java.util.Optional;

/** What a plan does with one flight, as in plans.csv. It is an immutable value. */
public sealed interface Assignment permits Values.AssignmentValue {
    String flight();

    /** The aircraft that flies it; empty if it is cancelled. */
    Optional<String> aircraft();

    /** The planned delay, in minutes. */
    int delay();

    boolean cancelled();

    /** Whether another aircraft than the scheduled one flies it. */
    boolean exchanged();
}
