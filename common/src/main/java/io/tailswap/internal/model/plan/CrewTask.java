package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.scenario.Flight;
import java.io.Serializable;

/**
 * A flight of a plan that a crew is on.
 *
 * @param rides whether the crew rides as passengers, and does not fly it
 */
public record CrewTask(Flight flight, boolean rides) implements Serializable {}
