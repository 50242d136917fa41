package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * At most {@code limit} of our movements at an airport in a period. A limit of 0 is a curfew.
 *
 * @param movement the kind that counts, or null for both
 */
public record Slot(
        String airport, Period period, int limit, @Nullable Movement movement) implements Serializable {

    /** How many of this slot's movements a flight uses if it is away from the gate over {@code block}: 0, 1 or 2. */
    public int usedBy(Flight flight, Period block) {
        boolean departs =
                movement != Movement.ARRIVAL && airport.equals(flight.origin()) && period.contains(block.from());
        boolean arrives =
                movement != Movement.DEPARTURE && airport.equals(flight.destination()) && period.contains(block.to());
        return (departs ? 1 : 0) + (arrives ? 1 : 0);
    }
}
