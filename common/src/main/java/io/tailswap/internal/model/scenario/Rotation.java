package io.tailswap.internal.model.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One aircraft's scheduled day, as it stands when the window opens.
 *
 * @param history its flights that were due to leave before the window, in order
 * @param open its flights that a plan may change, in order
 * @param startAirport where its last historical flight lands, or else where it is waiting
 * @param lastBlock when its last historical flight left and lands, by the best information, or null if it has not flown
 */
public record Rotation(
        Aircraft aircraft,
        List<Flight> history,
        List<Flight> open,
        String startAirport,
        @Nullable Period lastBlock) {

    /** Where the schedule leaves the aircraft at the end of the window. */
    public String scheduledEndAirport() {
        return open.isEmpty() ? startAirport : open.get(open.size() - 1).destination();
    }
}
