package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Instant;

/** Another airline's scheduled movement. */
public record Traffic(String airport, Movement movement, Instant time) implements Serializable {}
