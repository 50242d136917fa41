package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/** A Gamma-distributed repair, whose mean is {@code shape * scale} minutes. */
public record RepairTime(double shape, double scale) implements Serializable {}
