package io.tailswap.internal.files.field;

import java.io.Serializable;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;

/**
 * The time zones of airports.
 *
 * @param local whether the times in tables are on their own airports' clocks
 * @param given the zones that the scenario gives, by the {@link Spelling#fold folded} code of the airport
 */
public record AirportClocks(boolean local, Map<String, ZoneId> given) implements Serializable {
    public static final AirportClocks UNUSED = new AirportClocks(false, Map.of());

    public boolean isGiven(String airport) {
        return given.containsKey(Spelling.fold(airport));
    }

    /** The zone that is given, or else that of the packaged table. */
    public Optional<ZoneId> zoneOf(String airport) {
        String code = Spelling.fold(airport);
        return Optional.ofNullable(given.get(code))
                .or(() -> AirportDirectory.find(code).map(AirportDirectory.Site::zone));
    }
}
