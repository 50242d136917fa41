package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.model.scenario.Flight;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One time that a message or a table gives for a flight.
 *
 * @param tail the aircraft that it names, if that is of the fleet
 * @param sent null if that is not known
 */
record MovementReport(
        Flight flight,
        Kind kind,
        Instant time,
        @Nullable String tail,
        boolean isCorrection,
        @Nullable Instant sent,
        Place place) {

    /** No report is further than this from its flight's schedule. */
    static final Duration FARTHEST = Duration.ofDays(3);

    /** Each is a time at the gate. */
    enum Kind {
        DEPARTED,
        ARRIVED,
        /** It came back to its origin, so that it has yet to leave. */
        RETURNED,
        EXPECTED_DEPARTURE,
        EXPECTED_ARRIVAL;

        boolean hasHappened() {
            return this == DEPARTED || this == ARRIVED || this == RETURNED;
        }
    }
}
