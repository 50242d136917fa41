package io.tailswap.internal.recovery.hold;

import io.tailswap.internal.model.scenario.Flight;
import java.time.ZonedDateTime;

/**
 * A flight that is to wait at the gate.
 *
 * @param planned its departure without the hold, local to the origin
 * @param hold in minutes
 * @param lateBefore its mean arrival delay without the holds, in minutes
 * @param lateAfter the same with them
 */
record HeldFlight(
        Flight flight, String aircraft, ZonedDateTime planned, int hold, double lateBefore, double lateAfter) {
    /** When it may leave. */
    ZonedDateTime release() {
        return planned.plusMinutes(hold);
    }
}
