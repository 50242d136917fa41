package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Flight;
import java.time.Instant;

/**
 * A flight that was due to leave before the window, but cannot have left. Plans may change it.
 *
 * @param earliest when it can leave, which is the window's start or later
 * @param reason why it has not left, as a clause such as "T1 is grounded"
 */
public record ReopenedFlight(Flight flight, Instant earliest, String reason) {}
