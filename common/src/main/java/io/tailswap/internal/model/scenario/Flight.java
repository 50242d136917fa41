package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One leg, gate to gate. Actual times count only for flights that left before the window.
 *
 * @param aircraft the tail that is scheduled to fly it, or {@link #NO_AIRCRAFT}
 */
public record Flight(
        String name,
        String origin,
        String destination,
        Instant departure,
        Instant arrival,
        String aircraft,
        int passengers,
        @Nullable Instant actualDeparture,
        @Nullable Instant actualArrival,
        Terms terms)
        implements Serializable {
    /** In place of a tail, for a flight that still needs one. */
    public static final String NO_AIRCRAFT = "";

    /**
     * What binds a plan for this one flight.
     *
     * @param type what a flight without an aircraft needs. Any other flight has its aircraft's type, and null here.
     * @param locked whether plans must leave it alone
     * @param minTurn the least minutes at the gate before it, in place of the aircraft's and the airport's
     * @param ferry whether a plan has added it, to move an aircraft or to carry rebooked passengers
     * @param continues the names of the legs after which it is the same flight going on, with a transit in place of a turn
     * @param issued null unless a plan is in force
     * @param pin null unless it is locked to an aircraft and a time of the controller's choice
     */
    public record Terms(
            @Nullable String type,
            boolean locked,
            @Nullable Integer minTurn,
            boolean ferry,
            List<String> continues,
            Staffing staffing,
            @Nullable Issued issued,
            @Nullable Pin pin)
            implements Serializable {
        public static final Terms NONE = new Terms(null, false, null, false);

        /** The terms of a flight that continues no other, and names no crew. */
        public Terms(@Nullable String type, boolean locked, @Nullable Integer minTurn, boolean ferry) {
            this(type, locked, minTurn, ferry, List.of(), Staffing.NONE);
        }

        /** Terms under no plan in force. */
        public Terms(
                @Nullable String type,
                boolean locked,
                @Nullable Integer minTurn,
                boolean ferry,
                List<String> continues,
                Staffing staffing) {
            this(type, locked, minTurn, ferry, continues, staffing, null, null);
        }

        public Terms withLock() {
            return new Terms(type, true, minTurn, ferry, continues, staffing, issued, pin);
        }
    }

    /**
     * What the plan in force has made of a flight. Its aircraft and its crews are then those of that plan.
     *
     * @param delay from the published time
     * @param added whether it was a ferry or an extra flight
     */
    public record Issued(
            int delay, boolean cancelled, boolean added, String publishedAircraft, Staffing publishedStaffing)
            implements Serializable {}

    /** A tail and a delay from the published time, which the controller has fixed. */
    public record Pin(String aircraft, int delay) implements Serializable {}

    /** A flight with no terms of its own. */
    public Flight(
            String name,
            String origin,
            String destination,
            Instant departure,
            Instant arrival,
            String aircraft,
            int passengers,
            @Nullable Instant actualDeparture,
            @Nullable Instant actualArrival) {
        this(
                name,
                origin,
                destination,
                departure,
                arrival,
                aircraft,
                passengers,
                actualDeparture,
                actualArrival,
                Terms.NONE);
    }

    /** The same with no actual times. */
    public Flight(
            String name,
            String origin,
            String destination,
            Instant departure,
            Instant arrival,
            String aircraft,
            int passengers) {
        this(name, origin, destination, departure, arrival, aircraft, passengers, null, null);
    }

    /** An empty flight that a plan adds. */
    public static Flight ferry(String name, String origin, String destination, Period block, String aircraft) {
        return new Flight(name, origin, destination, block.from(), block.to(), aircraft, 0)
                .withTerms(new Terms(null, false, null, true));
    }

    public boolean hasAircraft() {
        return !aircraft.equals(NO_AIRCRAFT);
    }

    /** The crews that the schedule puts on it. */
    public Staffing staffing() {
        return terms.staffing();
    }

    public Flight withStaffing(Staffing crews) {
        return withTerms(new Terms(
                terms.type(),
                terms.locked(),
                terms.minTurn(),
                terms.ferry(),
                terms.continues(),
                crews,
                terms.issued(),
                terms.pin()));
    }

    /** Its delay under the plan in force, or 0 if there is none. */
    public int issuedDelay() {
        return terms.issued() == null ? 0 : terms.issued().delay();
    }

    public Instant issuedDeparture() {
        return departure.plus(Duration.ofMinutes(issuedDelay()));
    }

    public boolean isCancelledInForce() {
        return terms.issued() != null && terms.issued().cancelled();
    }

    /** Whether the plan in force has added it to the schedule. */
    public boolean isAddedInForce() {
        return terms.issued() != null && terms.issued().added();
    }

    /** Its aircraft before any plan came into force. */
    public String publishedAircraft() {
        return terms.issued() == null ? aircraft : terms.issued().publishedAircraft();
    }

    public Staffing publishedStaffing() {
        return terms.issued() == null ? staffing() : terms.issued().publishedStaffing();
    }

    /** The aircraft that it has with no exchange: the one that it is pinned to, or else its own. */
    public String owner() {
        return terms.pin() == null ? aircraft : terms.pin().aircraft();
    }

    /**
     * The flight as a plan in force has it.
     *
     * @param tail {@link #NO_AIRCRAFT} if it has none, and so needs one of this type
     */
    public Flight inForce(String tail, String type, Staffing crews, Issued issued) {
        boolean hasTail = !tail.equals(NO_AIRCRAFT);
        return new Flight(
                name,
                origin,
                destination,
                departure,
                arrival,
                tail,
                passengers,
                actualDeparture,
                actualArrival,
                new Terms(
                        hasTail ? null : type,
                        hasTail && isLocked(),
                        terms.minTurn(),
                        false,
                        terms.continues(),
                        crews,
                        issued,
                        null));
    }

    public Flight pinnedTo(Pin pin) {
        return withTerms(new Terms(
                terms.type(),
                true,
                terms.minTurn(),
                terms.ferry(),
                terms.continues(),
                terms.staffing(),
                terms.issued(),
                pin));
    }

    public Flight withActuals(@Nullable Instant left, @Nullable Instant arrived) {
        return new Flight(name, origin, destination, departure, arrival, aircraft, passengers, left, arrived, terms);
    }

    public boolean isLocked() {
        return terms.locked();
    }

    public boolean isFerry() {
        return terms.ferry();
    }

    public Flight withTerms(Terms newTerms) {
        return new Flight(
                name,
                origin,
                destination,
                departure,
                arrival,
                aircraft,
                passengers,
                actualDeparture,
                actualArrival,
                newTerms);
    }

    public Flight withPassengers(int booked) {
        return new Flight(
                name, origin, destination, departure, arrival, aircraft, booked, actualDeparture, actualArrival, terms);
    }

    public int blockMinutes() {
        return delayedBy(0).minutes();
    }

    /** From departure to arrival, had the flight left this many minutes late. */
    public Period delayedBy(int minutes) {
        Duration delay = Duration.ofMinutes(minutes);
        return new Period(departure.plus(delay), arrival.plus(delay));
    }
}
