package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.random.Weibull;

/**
 * The random draws of one flight on one day. They come from the stream of its scheduled aircraft, so the flight has the
 * same luck whoever flies it. They are kept from plan to plan, and drawn again only when the day changes.
 */
final class FlightDraws {
    // Positions in the stream. They are fixed for good, so that stored seeds keep their results.
    static final int TAKE_OFF = 0;
    static final int LANDING = TAKE_OFF + QueueModel.DRAWS_PER_MOVEMENT;
    private static final int AIR_TIME = LANDING + QueueModel.DRAWS_PER_MOVEMENT;
    private static final int TURN = AIR_TIME + 1;
    private static final int REPAIR = TURN + 1;
    private static final int LIFE = REPAIR + 1;
    private static final int GATE_DELAY = LIFE + 1;
    private static final int TAXI_DELAY = GATE_DELAY + 1;

    private final FlightModel flight;
    private final AirportModel origin;
    private final FactorModel factors;
    private boolean drawn;
    private long day;
    private long stream;
    private double airTime;
    private double turn;
    private double refuelTurn;
    private double gateDelay;
    private double taxiDelay;

    FlightDraws(FlightModel flight, DayModel day) {
        this.flight = flight;
        origin = day.airports()[flight.origin()];
        factors = day.factors();
    }

    /** Makes these the draws of the day with this key. */
    void drawFor(long dayKey, double dayFactor) {
        if (!drawn || day != dayKey) {
            drawn = true;
            day = dayKey;
            stream = RandomKey.child(RandomKey.child(dayKey, flight.scheduledAircraft()), flight.stream());
            airTime = flight.airTime().quantile(RandomKey.uniform(stream, AIR_TIME));
            turn = origin.turn().quantile(RandomKey.uniform(stream, TURN));
            refuelTurn = origin.refuelTurn().quantile(RandomKey.uniform(stream, TURN));
            PrimaryDelayModel primary = flight.primaryDelay();
            if (primary != null) {
                double factor = dayFactor * factors.ofAirports(flight, dayKey);
                gateDelay = factor * primary.gate().quantile(RandomKey.uniform(stream, GATE_DELAY));
                taxiDelay = factors.taxi().factorFor(factor)
                        * primary.taxi().quantile(RandomKey.uniform(stream, TAXI_DELAY));
            }
        }
    }

    FlightModel flight() {
        return flight;
    }

    long stream() {
        return stream;
    }

    /** From take-off to landing, with the least separation at both ends. */
    double airTime() {
        return airTime;
    }

    /** The same, given that it is more than {@code passed}. */
    double airTimeBeyond(double passed) {
        return flight.airTime().quantileBeyond(passed, RandomKey.uniform(stream, AIR_TIME));
    }

    /** The turn before this flight. */
    double turn(boolean refuelling) {
        return refuelling ? refuelTurn : turn;
    }

    /** The primary delay once it could leave. */
    double gateDelay() {
        return gateDelay;
    }

    /** The primary delay on its way to the runway. */
    double taxiDelay() {
        return taxiDelay;
    }

    /** The repair before this flight, if the aircraft with this stream failed on its way here. */
    double repair(long aircraftStream) {
        return origin.repair().quantile(RandomKey.uniform(RandomKey.child(aircraftStream, flight.stream()), REPAIR));
    }

    /** The flying minutes to the next failure, if the aircraft with this stream had maintenance before this flight. */
    double renewedLife(long aircraftStream, Weibull life) {
        return life.remainingQuantile(0, RandomKey.uniform(RandomKey.child(aircraftStream, flight.stream()), LIFE));
    }
}
