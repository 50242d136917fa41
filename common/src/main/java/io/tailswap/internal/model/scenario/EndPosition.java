package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/** Aircraft that are wanted at an airport when the window ends. */
public record EndPosition(String airport, String type, Aircraft.Layout layout, int count) implements Serializable {}
