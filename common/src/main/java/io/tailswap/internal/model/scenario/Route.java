package io.tailswap.internal.model.scenario;

import java.io.Serializable;

/** The log-logistic time from take-off to landing between two airports. */
public record Route(String origin, String destination, double median, double shape) implements Serializable {
    private static final double DEFAULT_SHAPE = 25;

    /** Timetables are padded: the typical flight takes this share of what taxiing leaves of its block time. */
    private static final double UNPADDED_SHARE = 0.95;

    /** The flight time assumed where a scenario gives none. Taxiing never takes more than half the block time. */
    public static Route fromBlockTime(Flight flight, double taxiMinutes) {
        double airborne = Math.max(flight.blockMinutes() - taxiMinutes, flight.blockMinutes() / 2.0);
        return new Route(flight.origin(), flight.destination(), UNPADDED_SHARE * airborne, DEFAULT_SHAPE);
    }
}
