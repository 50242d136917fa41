package io.tailswap.internal.simulator;

/**
 * How a duty fared on the simulated days.
 *
 * @param extension the share of days on which it passes its limit
 * @param runningOut the share on which the extension is not enough, so that a flight is cancelled
 */
public record DutyRisk(double extension, double runningOut) {}
