package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A bus, a train or a partner's flight that our passengers may take. No plan changes it.
 *
 * @param seats those that are open to our passengers, all in economy; null for any number in every cabin
 */
public record OtherService(
        String name,
        String origin,
        String destination,
        Period block,
        @Nullable Integer seats,
        @Nullable String operator)
        implements Serializable {}
