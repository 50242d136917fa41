package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One aircraft's scheduled day, as it stands when the window opens.
 *
 * @param history its flights that have left, in order
 * @param open its flights that a plan may change, in order
 * @param later its flights that land after the window and are not cancelled, in order
 * @param startAirport where its last historical flight lands, or else where it is waiting
 * @param lastBlock when its last historical flight left and lands, by the best information, or null if it has not flown
 * @param groundings those that are not over when the window opens, in order of their start
 * @param checks those that touch the window, in order
 */
public record Rotation(
        Aircraft aircraft,
        List<Flight> history,
        List<Flight> open,
        List<Flight> later,
        String startAirport,
        @Nullable Period lastBlock,
        List<Disruption.Grounding> groundings,
        List<Check> checks) {

    /**
     * A planned check as it now stands.
     *
     * @param postponed whether it begins later than planned, because the flight that brings the aircraft has already left and is late
     */
    public record Check(String airport, Period period, boolean postponed) {}

    /** Its last historical flight, or null if it has not flown. */
    public @Nullable Flight lastFlown() {
        return history.isEmpty() ? null : history.get(history.size() - 1);
    }

    /** Where the schedule leaves the aircraft at the end of the window. */
    public String scheduledEndAirport() {
        Flight lastFlown = lastFlown();
        if (open.isEmpty()) {
            return startAirport;
        }
        Flight lastOpen = open.get(open.size() - 1);
        return lastFlown != null && lastFlown.departure().isAfter(lastOpen.departure())
                ? startAirport
                : lastOpen.destination();
    }
}
