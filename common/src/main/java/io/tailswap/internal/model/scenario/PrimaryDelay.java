package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/**
 * The delays, caused by no earlier flight, of our flights that are due to leave an airport in one hour of its local day.
 * Each is Weibull, and is multiplied by the {@link DayFactor}.
 *
 * @param gateMean of the wait at the gate once the flight could leave: for crew, boarding or air traffic control
 * @param taxiMean of the taxiing beyond the unimpeded times
 * @param morningExcess the airport's usual {@link Morning#excessByAirport excess of lateness} at this hour
 */
public record PrimaryDelay(
        String airport,
        int hour,
        double gateMean,
        double gateShape,
        double taxiMean,
        double taxiShape,
        double morningExcess)
        implements Serializable {
    /** At an airport whose mornings are usually like those of the others. */
    public PrimaryDelay(
            String airport, int hour, double gateMean, double gateShape, double taxiMean, double taxiShape) {
        this(airport, hour, gateMean, gateShape, taxiMean, taxiShape, 0);
    }
}
