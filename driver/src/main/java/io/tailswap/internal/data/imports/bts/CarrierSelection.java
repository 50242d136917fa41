package io.tailswap.internal.data.imports.bts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whose flights to import, and what to assume of them.
 *
 * @param types how the types or models to keep begin; none keeps all
 * @param minTurn in minutes, or null to take it from the carrier's turns
 * @param loadFactor the share of seats that are sold
 */
public record CarrierSelection(
        String carrier,
        Fleet fleet,
        List<String> types,
        @Nullable Integer minTurn,
        double loadFactor) {
    public static final double DEFAULT_LOAD_FACTOR = 0.8;

    boolean keeps(AircraftType model) {
        return types.isEmpty() || types.stream().anyMatch(model::matches);
    }
}
