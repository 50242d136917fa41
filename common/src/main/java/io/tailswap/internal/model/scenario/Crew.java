package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two pilots of a flight, kept together.
 *
 * @param report when its first duty begins. If null, that is a briefing before its first flight.
 * @param types those that it may fly. If empty, they are those of its own flights, or any if it has none.
 */
public record Crew(
        String name, String base, @Nullable Instant report, boolean reserve, List<String> types, boolean madeUp)
        implements Serializable {}
