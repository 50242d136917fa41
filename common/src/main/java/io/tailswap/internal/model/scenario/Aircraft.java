package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One tail.
 *
 * @param type flights move only between aircraft of one type, unless type swaps are allowed
 * @param airport where a spare with no flights stands
 * @param endAirport where it must be when the window ends
 * @param minutesSinceCheck flying minutes at the window's start, which set its risk of failure
 */
public record Aircraft(
        String name,
        String type,
        @Nullable String airport,
        @Nullable String endAirport,
        double minutesSinceCheck,
        Limits limits,
        Details details)
        implements Serializable {

    /** The type of every aircraft that is given none. */
    public static final String DEFAULT_TYPE = "default";

    /**
     * What one aircraft can do. Null means that the scenario does not say.
     *
     * @param minTurn its least minutes at the gate
     * @param maxBlock the minutes of the longest flight that it may be given
     * @param bannedAirports those to which it may not fly
     * @param availableFrom its first departure
     * @param availableUntil its last arrival
     */
    public record Limits(
            @Nullable Integer seats,
            @Nullable Integer minTurn,
            @Nullable Integer maxBlock,
            List<String> bannedAirports,
            @Nullable Instant availableFrom,
            @Nullable Instant availableUntil)
            implements Serializable {
        public static final Limits NONE = new Limits(null, null, null, List.of(), null, null);

        public Limits {
            bannedAirports = bannedAirports.stream().distinct().sorted().toList();
        }

        public Limits withSeats(int newSeats) {
            return new Limits(newSeats, minTurn, maxBlock, bannedAirports, availableFrom, availableUntil);
        }

        public Limits withMinTurn(int minutes) {
            return new Limits(seats, minutes, maxBlock, bannedAirports, availableFrom, availableUntil);
        }

        public Limits withBan(String airport) {
            return new Limits(
                    seats,
                    minTurn,
                    maxBlock,
                    Stream.concat(bannedAirports.stream(), Stream.of(airport)).toList(),
                    availableFrom,
                    availableUntil);
        }

        public Limits withAvailability(@Nullable Instant from, @Nullable Instant until) {
            return new Limits(seats, minTurn, maxBlock, bannedAirports, from, until);
        }
    }

    /**
     * What counts only where the scenario has itineraries. Null means that the scenario does not say.
     *
     * @param model a finer division of its type
     * @param firstSeats how many of its seats are in first class
     * @param hourlyCost of an hour of block time
     * @param minTransit its least minutes at the gate between two legs of one flight
     */
    public record Details(
            @Nullable String model,
            int firstSeats,
            int businessSeats,
            @Nullable Double hourlyCost,
            @Nullable Integer minTransit)
            implements Serializable {

        public static final Details NONE = new Details(null, 0, 0, null, null);
    }

    /** What tells aircraft of one type apart at an {@link EndPosition}. */
    public record Layout(@Nullable String model, @Nullable Integer seats, int firstSeats, int businessSeats)
            implements Serializable {}

    /** An aircraft with no details. */
    public Aircraft(
            String name,
            String type,
            @Nullable String airport,
            @Nullable String endAirport,
            double minutesSinceCheck,
            Limits limits) {
        this(name, type, airport, endAirport, minutesSinceCheck, limits, Details.NONE);
    }

    /** An aircraft with no limits of its own. */
    public Aircraft(
            String name, String type, @Nullable String airport, @Nullable String endAirport, double minutesSinceCheck) {
        this(name, type, airport, endAirport, minutesSinceCheck, Limits.NONE);
    }

    /** The same aircraft, starting at an airport. */
    public Aircraft at(String start) {
        return new Aircraft(name, type, start, endAirport, minutesSinceCheck, limits, details);
    }

    public Aircraft withLimits(Limits newLimits) {
        return new Aircraft(name, type, airport, endAirport, minutesSinceCheck, newLimits, details);
    }

    public Aircraft withDetails(Details newDetails) {
        return new Aircraft(name, type, airport, endAirport, minutesSinceCheck, limits, newDetails);
    }

    public Layout layout() {
        return new Layout(details.model(), limits.seats(), details.firstSeats(), details.businessSeats());
    }

    /** An aircraft known only from its flights. */
    public static Aircraft withDefaults(String name) {
        return new Aircraft(name, DEFAULT_TYPE, null, null, 0);
    }
}
