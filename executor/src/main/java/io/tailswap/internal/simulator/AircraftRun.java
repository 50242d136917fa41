package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.rules.SlotLedger;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One of our aircraft on its way through a day (Rhodes-Leader 2020, appendix A.3).
 *
 * <p>Aircraft meet only at runways, in slots and through crews. So each has three events for a flight: it asks to leave the gate, joins
 * the take-off queue, and joins the landing queue. An {@link Engine} calls {@link #leaveGate} at the time of the first,
 * and answers the others with {@link #served} or {@link #diverted}.
 * One that waits for a crew has no event until {@link #resumeReleased} names it.
 */
final class AircraftRun {
    /** In place of the number of a leg. */
    static final int HISTORICAL = -1;

    // In place of the number of a queue.
    private static final int FINISHED = -1;
    private static final int AT_GATE = -2;
    private static final int AWAITING_CREW = -3;

    /** The minutes after a cancellation at which its aircraft and crews can leave on other flights. */
    private static final int AFTER_CANCELLATION = 1;

    private final DayModel day;
    private final AircraftModel aircraft;
    private final Maintenance maintenance;
    private final LegTable legs;
    private final SlotLedger slots;
    private final CrewRun crews;
    private final int number;
    private final @Nullable FlightDraws underWay;

    /** The delays of a historical flight are no plan's doing, so its log is never read. */
    private final FlightLog historyLog = new FlightLog();

    private long dayKey;
    private double dayFactor;
    private int[] rotation = {};
    private int[] turnCuts = {};
    private int airport;
    private int endAirport;
    private int flightsBegun;
    private int diversions;
    private boolean flewPastAvailability;

    private @Nullable FlightDraws current;
    private FlightLog log = historyLog;
    private int queue = FINISHED;
    private boolean airborne;
    private double eventTime;
    private double flyingSince;
    private double holdingSince;
    private double firstArrival;

    // Of its present stop at a gate.
    private double arrived;
    private double turn;
    private double planned;
    private double freedAt;

    /** The aircraft at a place in the fleet. The whole fleet shares the legs, the slots and the crews. */
    AircraftRun(DayModel day, int number, LegTable legs, SlotLedger slots, CrewRun crews) {
        this.number = number;
        this.crews = crews;
        this.slots = slots;
        this.day = day;
        aircraft = day.fleet()[number];
        this.legs = legs;
        maintenance = new Maintenance(aircraft, day.life(), day.length());
        AircraftModel.UnderWay last = aircraft.underWay();
        underWay = last == null ? null : new FlightDraws(last.flight(), day);
    }

    void sample(long key, double factor) {
        dayKey = key;
        dayFactor = factor;
        maintenance.sample(RandomKey.child(key, aircraft.stream()));
    }

    void begin(SimulatedPlan.TailPlan route) {
        rotation = route.flights();
        turnCuts = route.turnCuts();
        airport = aircraft.airport();
        endAirport = airport;
        freedAt = Double.NEGATIVE_INFINITY;
        flightsBegun = 0;
        diversions = 0;
        flewPastAvailability = false;
        maintenance.begin(route.checkStops());
        if (underWay == null) {
            standAtGate(aircraft.lastArrival());
        } else {
            resume(underWay, Objects.requireNonNull(aircraft.underWay()));
        }
    }

    boolean isFinished() {
        return queue == FINISHED;
    }

    boolean awaitsCrew() {
        return queue == AWAITING_CREW;
    }

    /** Takes up each aircraft of a fleet whose wait for a crew is over, and gives its place to an action. */
    static void resumeReleased(AircraftRun[] fleet, IntConsumer action) {
        CrewRun crews = fleet[0].crews;
        for (int index = crews.takeReleased(); index != CrewRun.NONE; index = crews.takeReleased()) {
            fleet[index].meetCrews();
            action.accept(index);
        }
    }

    /** Whether its next event is to ask to leave the gate. */
    boolean isAtGate() {
        return queue == AT_GATE;
    }

    /** Whether the answer to that can depend on other aircraft. */
    boolean competesForSlots() {
        return current().flight().slots().isShared();
    }

    /** The number of the queue that it joins next. */
    int queue() {
        return queue;
    }

    /** When its next event happens. */
    double eventTime() {
        return eventTime;
    }

    /** The leg to which its next movement belongs, or {@link #HISTORICAL}. */
    int leg() {
        return flightsBegun == 0 ? HISTORICAL : rotation[flightsBegun - 1];
    }

    boolean isAirborne() {
        return airborne;
    }

    /** Of that flight. */
    DepartureCause departureCause() {
        return log.departureCause;
    }

    /** The leg that brought the crew for which that flight waited last. */
    int crewInbound() {
        return log.crewInbound;
    }

    /** The stream that holds the draws of its next movement. */
    long movementStream() {
        return current().stream();
    }

    /** Where those draws begin. */
    int movementPosition() {
        return airborne ? FlightDraws.LANDING : FlightDraws.TAKE_OFF;
    }

    /**
     * Asks to leave the gate now. It books the first slots that have room, and goes. But if a grounding would begin
     * before it lands, it stays for the repair and asks again later.
     */
    void leaveGate() {
        FlightDraws next = current();
        FlightModel flight = next.flight();
        double departure = slots.earliest(flight.slots(), eventTime);
        if (maintenance.isGroundedBefore(departure + flight.block())) {
            maintenance.renew(next);
            waitUntil(Math.max(log.ready, maintenance.repairGrounding(arrived, turn - flight.usualTurn())));
            return;
        }
        if (crews.isActive() && crews.runsOut(leg(), departure + flight.block())) {
            cancel(eventTime);
            return;
        }
        slots.book(flight.slots(), departure);
        log.decidedAt = departure;
        airport = flight.destination();
        double ready = log.ready;
        boolean held = departure > eventTime;
        log.departureDelay = departure - flight.departure();
        log.leastDelay = (held ? readyForOpenAirports(flight, ready) : ready) - flight.departure();
        log.gateHolding = departure - (ready + next.gateDelay());
        log.departureCause = held ? DepartureCause.FIXED_TIME : causeOfLeaving(flight);
        if (departure <= day.length()) {
            endAirport = flight.destination();
        }
        taxiOut(departure);
    }

    private DepartureCause causeOfLeaving(FlightModel flight) {
        if (planned >= log.ready) {
            return DepartureCause.PLANNED_DELAY;
        }
        if (crews.isActive() && log.ready == crews.readyFor(leg())) {
            log.crewInbound = crews.inboundBehind(leg(), log.ready);
            return log.crewInbound == CrewRun.NONE ? DepartureCause.FIXED_TIME : DepartureCause.CREW_ARRIVAL;
        }
        return log.ready <= Math.max(Math.max(freedAt, earliestFor(flight)), maintenance.fixedEnd())
                ? DepartureCause.FIXED_TIME
                : DepartureCause.LAST_ARRIVAL;
    }

    /** A closure or a curfew makes a planned time impossible. A slot that another late flight has taken does not. */
    private double readyForOpenAirports(FlightModel flight, double ready) {
        double wanted = Math.max(ready, planned);
        double open = flight.slots().nextOpen(wanted);
        return open > wanted ? open : ready;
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
        eventTime = destination().landings().nextOpen(time) + day.diversion().returnAfter();
    }

    /** When its last historical flight reached the gate, or minus infinity. */
    double firstArrival() {
        return firstArrival;
    }

    Maintenance maintenance() {
        return maintenance;
    }

    int diversions() {
        return diversions;
    }

    /** An aircraft that is handed back late counts as one more. */
    int lateChecks() {
        return maintenance.lateChecks() + (flewPastAvailability ? 1 : 0);
    }

    /** Where it stands, or is bound for, when the window ends. */
    int endAirport() {
        return endAirport;
    }

    boolean isGroundedAtEnd() {
        return maintenance.isGroundedAtEnd();
    }

    /** Takes up a historical flight on a taxiway or in the air. All that is known is that it has not reached the gate. */
    private void resume(FlightDraws flight, AircraftModel.UnderWay known) {
        select(flight, historyLog);
        double tookOff = known.departure() + origin().taxiOut();
        if (tookOff >= 0) {
            taxiOut(known.departure());
            return;
        }
        double separation = destination().landings().at(0).separation();
        double start = tookOff + known.extraAirTime();
        double taxiIn = destination().taxiIn();
        double touchdown = start + flight.airTimeBeyond(-taxiIn - start);
        boolean holding = destination().landings().at(0).isClosed() && aircraft.lastArrival() > taxiIn + separation;
        flyingSince = 0;
        if (touchdown < separation && !holding) {
            standAtGate(touchdown + taxiIn);
        } else {
            approach(Math.max(0, touchdown - separation));
        }
    }

    /** Takes the aircraft from its arrival at a gate until it asks to leave on its next flight, if it has one. */
    private void standAtGate(double arrival) {
        if (flightsBegun == 0) {
            firstArrival = arrival;
        }
        double checksEnd = maintenance.carryOutChecks(flightsBegun, arrival);
        if (flightsBegun == rotation.length) {
            maintenance.finish(arrival);
            queue = FINISHED;
            return;
        }
        int flown = aircraft.flown() + flightsBegun;
        int turnCut = turnCuts[flightsBegun];
        int index = rotation[flightsBegun++];
        FlightDraws next = legs.draws(index);
        select(next, legs.log(index));
        arrived = arrival;
        turn = next.turn(flown > 0 && flown % 2 == 0);
        planned = next.flight().departure() + legs.plannedDelay(index);
        double ready = maintenance.repairFailure(arrival, next) + (turnCut == 0 ? turn : Math.max(0, turn - turnCut));
        if (checksEnd > Double.NEGATIVE_INFINITY) {
            maintenance.renew(next);
            ready = Math.max(ready, checksEnd);
        }
        log.cancelled = false;
        waitUntil(Math.max(ready, earliestFor(next.flight())));
        if (crews.isActive()) {
            meetCrews();
        }
    }

    /** Waits for the crews of its next flight. That is cancelled if it has no crew, or leaves from another airport. */
    private void meetCrews() {
        if (crews.holds(number, leg())) {
            queue = AWAITING_CREW;
            return;
        }
        waitUntil(Math.max(Math.max(log.ready, freedAt), crews.readyFor(leg())));
        if (airport != current().flight().origin() || !crews.hasCrew(leg())) {
            cancel(log.ready);
        }
    }

    private void cancel(double time) {
        FlightModel flight = current().flight();
        log.cancelled = true;
        log.decidedAt = time;
        log.departureDelay = planned - flight.departure();
        log.leastDelay = airport == flight.origin() && crews.hasCrew(leg()) ? log.ready - flight.departure() : 0;
        log.arrival = planned + flight.block();
        log.arrivalDelay = log.departureDelay;
        freedAt = time + AFTER_CANCELLATION;
        crews.cancel(leg(), freedAt);
        standAtGate(arrived);
    }

    private int earliestFor(FlightModel flight) {
        return Math.max(flight.earliest(), aircraft.availableFrom());
    }

    private void waitUntil(double ready) {
        log.ready = ready;
        queue = AT_GATE;
        eventTime = Math.max(ready, planned) + current().gateDelay();
    }

    private void taxiOut(double departure) {
        airborne = false;
        queue = QueueModel.takeOffAt(current().flight().origin());
        eventTime = departure + origin().taxiOut() + current().taxiDelay();
    }

    /** A route's time includes the least separation at both ends, which the queues add again (equation A.2.1). */
    private void takeOff(double start, double end) {
        RunwayConditions conditions = origin().takeOffs();
        log.groundQueueing = start - eventTime;
        if (conditions.isEverClosed()) {
            // Waiting out a closure on the taxiway is as much a delay as waiting at the gate.
            log.joinedClosedQueue = conditions.at(eventTime).isClosed();
            double closed = conditions.minutesClosed(eventTime, start);
            log.departureDelay += closed;
            log.groundQueueing -= closed;
        }
        flyingSince = start;
        double separations = conditions.at(end).separation()
                + destination().landings().at(end).separation();
        double extra =
                flightsBegun == 0 ? Objects.requireNonNull(aircraft.underWay()).extraAirTime() : 0;
        approach(end + Math.max(0, current().airTime() + extra - separations));
    }

    private void approach(double time) {
        airborne = true;
        queue = QueueModel.landingAt(current().flight().destination());
        eventTime = time;
        holdingSince = time;
    }

    private void land(double start, double end) {
        double arrival = end + destination().taxiIn();
        log.arrival = arrival;
        log.airHolding = start - holdingSince;
        log.arrivalDelay = Math.max(0, arrival - current().flight().arrival());
        maintenance.fly(end - flyingSince);
        flewPastAvailability |= flightsBegun > 0 && arrival > aircraft.availableUntil() + FlightLog.ROUNDING;
        if (crews.isActive() && flightsBegun > 0) {
            crews.land(leg(), airport, arrival);
        }
        standAtGate(arrival);
    }

    private void select(FlightDraws flight, FlightLog itsLog) {
        flight.drawFor(dayKey, dayFactor);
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
