package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of our aircraft on its way through a day (Rhodes-Leader 2020, appendix A.3).
 *
 * <p>Aircraft meet only at runways. So this class works out everything between one runway queue and the next, and then
 * shows which queue it joins and when. An {@link Engine} answers with {@link #served} or {@link #diverted}.
 */
final class AircraftRun {
    /** In place of the number of an open flight. */
    static final int HISTORICAL = -1;

    private static final int FINISHED = -1;

    private final DayModel day;
    private final AircraftModel aircraft;
    private final Maintenance maintenance;
    private final FlightDraws[] openFlights;
    private final FlightLog[] logs;
    private final double[] plannedDelays;
    private final @Nullable FlightDraws underWay;

    /** The delays of a historical flight are no plan's doing, so its log is never read. */
    private final FlightLog historyLog = new FlightLog();

    private long stream;
    private double dayFactor;
    private int[] rotation = {};
    private int flightsBegun;
    private int diversions;

    private @Nullable FlightDraws current;
    private FlightLog log = historyLog;
    private int queue = FINISHED;
    private boolean airborne;
    private double joinTime;
    private double flyingSince;
    private double holdingSince;

    /** The arrays are by open flight, and shared by the whole fleet. */
    AircraftRun(
            DayModel day, AircraftModel aircraft, FlightDraws[] openFlights, FlightLog[] logs, double[] plannedDelays) {
        this.day = day;
        this.aircraft = aircraft;
        this.openFlights = openFlights;
        this.logs = logs;
        this.plannedDelays = plannedDelays;
        maintenance = new Maintenance(aircraft, day.life());
        FlightModel last = aircraft.underWay();
        underWay = last == null ? null : new FlightDraws(last, day);
    }

    void sample(long dayKey, double factor) {
        dayFactor = factor;
        stream = RandomKey.child(dayKey, aircraft.stream());
        maintenance.sample(stream);
    }

    void begin(int[] plannedRotation, int[] checkStops) {
        rotation = plannedRotation;
        flightsBegun = 0;
        diversions = 0;
        maintenance.begin(checkStops);
        if (underWay == null) {
            standAtGate(aircraft.lastArrival());
        } else {
            resume(underWay);
        }
    }

    boolean isFinished() {
        return queue == FINISHED;
    }

    /** The number of the queue that it joins next. */
    int queue() {
        return queue;
    }

    double joinTime() {
        return joinTime;
    }

    /** The open flight to which its next movement belongs, or {@link #HISTORICAL}. */
    int openFlight() {
        return flightsBegun == 0 ? HISTORICAL : rotation[flightsBegun - 1];
    }

    boolean isAirborne() {
        return airborne;
    }

    /** Of that flight. */
    DepartureCause departureCause() {
        return log.departureCause;
    }

    /** The stream that holds the draws of its next movement. */
    long movementStream() {
        return current().stream();
    }

    /** Where those draws begin. */
    int movementPosition() {
        return airborne ? FlightDraws.LANDING : FlightDraws.TAKE_OFF;
    }

    /** It has the runway from {@code start} to {@code end}. */
    void served(double start, double end) {
        if (airborne) {
            land(start, end);
        } else {
            takeOff(start, end);
        }
    }

    /** It leaves the landing queue of a closed airport at this time, and comes back after the reopening. */
    void diverted(double time) {
        diversions++;
        joinTime = destination().conditions().nextOpen(time) + day.diversion().returnAfter();
    }

    int diversions() {
        return diversions;
    }

    int lateChecks() {
        return maintenance.lateChecks();
    }

    /** Takes up a historical flight at the gate, on the taxiway or in the air. */
    private void resume(FlightDraws flight) {
        select(flight, historyLog);
        double left = aircraft.lastDeparture();
        double tookOff = left + origin().taxiOut();
        if (tookOff >= 0) {
            taxiOut(left > 0 ? destination().conditions().nextOpen(left) : left);
        } else {
            double separation = destination().conditions().at(0).separation();
            flyingSince = 0;
            approach(Math.max(0, tookOff + flight.airTimeBeyond(separation - tookOff) - separation));
        }
    }

    /** Takes the aircraft from its arrival at a gate to the take-off queue of its next flight, if it has one. */
    private void standAtGate(double arrived) {
        double checksEnd = maintenance.carryOutChecks(flightsBegun, arrived);
        if (flightsBegun == rotation.length) {
            queue = FINISHED;
            return;
        }
        int flown = aircraft.flown() + flightsBegun;
        int index = rotation[flightsBegun++];
        FlightDraws next = openFlights[index];
        select(next, logs[index]);
        double turn = next.turn(flown > 0 && flown % 2 == 0);
        double ready = maintenance.repairFailure(arrived, next) + turn;
        if (checksEnd > Double.NEGATIVE_INFINITY) {
            maintenance.renew(next);
            ready = Math.max(ready, checksEnd);
        }
        ready = Math.max(ready, next.flight().earliest());
        double planned = next.flight().departure() + plannedDelays[index];
        double departure = clearedToLeave(ready, planned);
        while (maintenance.isGroundedBy(departure)) {
            ready = Math.max(ready, maintenance.repairGrounding(arrived, next) + turn);
            departure = clearedToLeave(ready, planned);
        }
        log.departureDelay = departure - next.flight().departure();
        log.ready = ready;
        log.gateHolding = departure - (ready + next.gateDelay());
        if (departure != Math.max(ready, planned) + next.gateDelay()) {
            log.departureCause = DepartureCause.FIXED_TIME;
        } else if (planned >= ready) {
            log.departureCause = DepartureCause.PLANNED_DELAY;
        } else {
            boolean fixed = ready <= Math.max(next.flight().earliest(), maintenance.fixedEnd(turn));
            log.departureCause = fixed ? DepartureCause.FIXED_TIME : DepartureCause.LAST_ARRIVAL;
        }
        taxiOut(departure);
    }

    private double clearedToLeave(double ready, double planned) {
        return destination()
                .conditions()
                .nextOpen(Math.max(ready, planned) + current().gateDelay());
    }

    private void taxiOut(double departure) {
        airborne = false;
        queue = QueueModel.takeOffAt(current().flight().origin());
        joinTime = departure + origin().taxiOut() + current().taxiDelay();
    }

    /** A route's time includes the least separation at both ends, which the queues add again (equation A.2.1). */
    private void takeOff(double start, double end) {
        log.groundQueueing = start - joinTime;
        flyingSince = start;
        double separations = origin().conditions().at(end).separation()
                + destination().conditions().at(end).separation();
        approach(end + Math.max(0, current().airTime() - separations));
    }

    private void approach(double time) {
        airborne = true;
        queue = QueueModel.landingAt(current().flight().destination());
        joinTime = time;
        holdingSince = time;
    }

    private void land(double start, double end) {
        double arrived = end + destination().taxiIn();
        log.airHolding = start - holdingSince;
        log.arrivalDelay = Math.max(0, arrived - current().flight().arrival());
        maintenance.fly(end - flyingSince);
        standAtGate(arrived);
    }

    private void select(FlightDraws flight, FlightLog itsLog) {
        flight.drawFor(stream, dayFactor);
        current = flight;
        log = itsLog;
    }

    private FlightDraws current() {
        return Objects.requireNonNull(current);
    }

    private AirportModel origin() {
        return day.airports()[current().flight().origin()];
    }

    private AirportModel destination() {
        return day.airports()[current().flight().destination()];
    }
}
