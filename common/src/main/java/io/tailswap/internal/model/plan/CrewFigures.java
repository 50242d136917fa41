package io.tailswap.internal.model.plan;

import java.io.Serializable;

/**
 * What a plan asks of crews.
 *
 * @param changes the flights that another crew flies
 * @param deadheads the rides as passengers that the schedule does not have
 * @param away the crews that end away from where their next duty starts
 */
public record CrewFigures(double cost, int changes, int reserves, int deadheads, int away) implements Serializable {}
