package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What the rules and the simulation know of an airport.
 *
 * @param runways servers of the take-off queue, and of the landing queue
 * @param peakRunways the same from 06:00 to 15:00 and from 16:00 to 21:00 local time
 * @param refuelTurn the turn after an aircraft's second, fourth, ... flight of the day
 * @param repair the time to repair an aircraft that fails on its way here
 * @param minTurn the least minutes at its gates, or null for the scenario's
 * @param minConnection the least minutes that a passenger needs between two flights, or null for the scenario's
 */
public record Airport(
        String code,
        ZoneId timeZone,
        int runways,
        int peakRunways,
        double taxiOut,
        double taxiIn,
        Turn turn,
        Turn refuelTurn,
        Punctuality traffic,
        RepairTime repair,
        @Nullable Integer minTurn,
        @Nullable Integer minConnection)
        implements Serializable {

    /** A turn time: Normal(mean, sd), truncated below at {@code least}. */
    public record Turn(double mean, double sd, double least) implements Serializable {}

    /**
     * How far from its scheduled time another airline's movement joins a queue: a departure by {@code departureShift}
     * plus a log-logistic time, an arrival by a normal time.
     */
    public record Punctuality(
            double departureShift, double departureMedian, double departureShape, double arrivalMean, double arrivalSd)
            implements Serializable {}

    /** An airport with the scenario's least turn. */
    public Airport(
            String code,
            ZoneId timeZone,
            int runways,
            int peakRunways,
            double taxiOut,
            double taxiIn,
            Turn turn,
            Turn refuelTurn,
            Punctuality traffic,
            RepairTime repair) {
        this(code, timeZone, runways, peakRunways, taxiOut, taxiIn, turn, refuelTurn, traffic, repair, null, null);
    }

    public Airport withMinTurn(@Nullable Integer minutes) {
        return new Airport(
                code,
                timeZone,
                runways,
                peakRunways,
                taxiOut,
                taxiIn,
                turn,
                refuelTurn,
                traffic,
                repair,
                minutes,
                minConnection);
    }

    /** A one-runway airport whose turns take a little longer than the planner's {@code minTurn}. */
    public static Airport withDefaults(String code, ZoneId timeZone, int minTurn) {
        return new Airport(
                code,
                timeZone,
                1,
                1,
                10,
                5,
                new Turn(minTurn + 2, 4, Math.max(0, minTurn - 5)),
                new Turn(minTurn + 7, 4, minTurn),
                new Punctuality(-16, 17, 2.5, 5, 25),
                new RepairTime(4, 30));
    }

    /** The same airport, at which every turn takes exactly this long. */
    public Airport withFixedTurn(double minutes) {
        Turn fixed = new Turn(minutes, 0, minutes);
        return new Airport(
                code,
                timeZone,
                runways,
                peakRunways,
                taxiOut,
                taxiIn,
                fixed,
                fixed,
                traffic,
                repair,
                minTurn,
                minConnection);
    }
}
