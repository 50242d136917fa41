package io.tailswap.api;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** How far a run has got. It is an immutable value. One is sent when a phase begins, and after each of its steps. */
public sealed interface ProgressUpdate permits ProgressRelay.Update {
    /** The current phase: {@code plan}, {@code improve} or {@code evaluate}. Later versions may add others. */
    String phase();

    /** The steps done in this phase: the plans found in {@code plan}, and the searches ended in {@code improve}. */
    int done();

    /** The number of steps in this phase, if it is known. */
    OptionalInt total();

    /** The least {@link Plan#cost()} of the plans that the integer program has reported so far. */
    OptionalDouble leastCost();
}
