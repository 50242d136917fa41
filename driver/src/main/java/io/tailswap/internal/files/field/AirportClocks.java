package io.tailswap.internal.files.field;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/**
 * The time zones of airports.
 *
 * @param local whether the times in tables are on their own airports' clocks
 * @param given the zones that the scenario gives, by airport
 */
public record AirportClocks(boolean local, Map<String, ZoneId> given) implements Serializable {
    public static final AirportClocks UNUSED = new AirportClocks(false, Map.of());

    /** The zone that is given, or else that of the packaged table. */
    public Optional<ZoneId> zoneOf(String airport) {
        return Optional.ofNullable(given.get(airport))
                .or(() -> AirportDirectory.find(airport).map(AirportDirectory.Site::zone));
    }
}
