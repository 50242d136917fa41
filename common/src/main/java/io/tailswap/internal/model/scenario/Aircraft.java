package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One tail.
 *
 * @param type flights move only between aircraft of one type
 * @param airport where a spare with no flights stands
 * @param endAirport where it must be when the window ends
 * @param minutesSinceCheck flying minutes at the window's start, which set its risk of failure
 */
public record Aircraft(
        String name,
        String type,
        @Nullable String airport,
        @Nullable String endAirport,
        double minutesSinceCheck) implements Serializable {

    /** The type of every aircraft that is given none. */
    public static final String DEFAULT_TYPE = "default";

    /** An aircraft known only from its flights. */
    public static Aircraft withDefaults(String name) {
        return new Aircraft(name, DEFAULT_TYPE, null, null, 0);
    }
}
