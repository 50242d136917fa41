package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/** Maintenance for which an aircraft must stand at an airport throughout a period. */
public record PlannedCheck(String aircraft, String airport, Period period) implements Serializable {}
