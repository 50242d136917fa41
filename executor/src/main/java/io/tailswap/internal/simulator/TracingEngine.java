package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.replication.Sensitivity;
import io.tailswap.internal.model.scenario.Costs;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a day as the other engines do, and differentiates its cost by every planned delay: infinitesimal perturbation
 * analysis (Glasserman 1991), as Rhodes-Leader 2020 proposes in section 8.2.
 *
 * <p>Every time of a run is a sum or a maximum of earlier ones, so it moves with whichever it waited for.
 */
final class TracingEngine implements Engine {
    private final DayModel day;
    private final Tape tape = new Tape();
    private final TracedQueue[] queues;
    private final JoinCalendar calendar;

    /** By aircraft, the node of the end of its last service. */
    private final int[] lastServices;

    // Nodes by leg. Those of a cancelled flight stay FIXED.
    private int[] plannedDelays;
    private int[] departures;
    private int[] arrivals;

    private double smoothing;

    TracingEngine(DayModel day, List<QueueModel> models) {
        this.day = day;
        queues = models.stream().map(model -> new TracedQueue(model, tape)).toArray(TracedQueue[]::new);
        calendar = new JoinCalendar(day.fleet().length, day.flights().length, day.length());
        lastServices = new int[day.fleet().length];
        plannedDelays = new int[day.flights().length];
        departures = new int[plannedDelays.length];
        arrivals = new int[plannedDelays.length];
    }

    /** Spreads the jumps of later runs over this many minutes on either side. */
    void smoothBy(double minutes) {
        smoothing = minutes;
    }

    @Override
    public void sample(long dayKey) {
        for (TracedQueue queue : queues) {
            queue.moveTo(dayKey);
        }
    }

    @Override
    public void run(AircraftRun[] fleet) {
        tape.clear();
        Arrays.fill(lastServices, Tape.FIXED);
        Arrays.fill(plannedDelays, Tape.FIXED);
        Arrays.fill(departures, Tape.FIXED);
        Arrays.fill(arrivals, Tape.FIXED);
        for (TracedQueue queue : queues) {
            queue.rewind();
        }
        calendar.takeInTurn(fleet, index -> admit(fleet[index], index));
    }

    private void admit(AircraftRun aircraft, int index) {
        int flight = aircraft.leg();
        boolean landing = aircraft.isAirborne();
        boolean open = flight != AircraftRun.HISTORICAL;
        int joinNode = open && !landing ? depart(flight, aircraft, index) : lastServices[index];
        lastServices[index] = queues[aircraft.queue()].admit(aircraft, joinNode, smoothing);
        if (open && landing) {
            arrivals[flight] = lastServices[index];
        }
    }

    private int depart(int flight, AircraftRun run, int aircraft) {
        makeRoomFor(flight + 1);
        plannedDelays[flight] = tape.node();
        departures[flight] = tape.node();
        int waitedFor = switch (run.departureCause()) {
            case PLANNED_DELAY -> plannedDelays[flight];
            case LAST_ARRIVAL -> lastServices[aircraft];
            case CREW_ARRIVAL -> arrivals[run.crewInbound()];
            case FIXED_TIME -> Tape.FIXED;
        };
        tape.link(departures[flight], waitedFor, 1);
        return departures[flight];
    }

    private void makeRoomFor(int legs) {
        int known = plannedDelays.length;
        if (legs > known) {
            plannedDelays = Arrays.copyOf(plannedDelays, legs);
            departures = Arrays.copyOf(departures, legs);
            arrivals = Arrays.copyOf(arrivals, legs);
            Stream.of(plannedDelays, departures, arrivals)
                    .forEach(nodes -> Arrays.fill(nodes, known, legs, Tape.FIXED));
        }
    }

    /** The sensitivity of the last run, by leg. */
    Sensitivity differentiate(FleetRun fleet, @Nullable PassengerRun passengers) {
        LegTable legs = fleet.legs();
        makeRoomFor(legs.size());
        double[] slopes = new double[legs.size()];
        double[] kinks = new double[legs.size()];
        for (int flight = 0; flight < day.flights().length; flight++) {
            if (plannedDelays[flight] != Tape.FIXED) {
                charge(flight, legs.log(flight));
                kinks[flight] = legs.log(flight).leastDelay;
            }
        }
        if (passengers != null) {
            charge(passengers, legs);
        }
        tape.sweep();
        for (int flight = 0; flight < slopes.length; flight++) {
            slopes[flight] = plannedDelays[flight] == Tape.FIXED ? 0 : tape.derivative(plannedDelays[flight]);
        }
        return new Sensitivity(slopes, kinks, day.costs().criticalRatio());
    }

    /** The derivatives of what {@link CostLedger} charges for a flight. */
    private void charge(int flight, FlightLog log) {
        Costs costs = day.costs();
        int passengers = day.flights()[flight].passengers();
        boolean asPlanned = log.departureCause == DepartureCause.PLANNED_DELAY && !log.joinedClosedQueue;
        double overrun = asPlanned ? 0 : costs.overrunMinute();
        int departure = log.joinedClosedQueue ? Tape.FIXED : departures[flight];
        tape.charge(plannedDelays[flight], -overrun);
        tape.charge(departure, costs.delayMinute() + overrun);
        tape.charge(departure, passengers * slopeOf(costs.departureCompensation(), log.departureDelay));
        tape.charge(arrivals[flight], passengers * slopeOf(costs.arrivalCompensation(), log.arrivalDelay));
    }

    /** The derivatives of the passengers' delay, and of missing a connection. They leave out what rebooking changes. */
    private void charge(PassengerRun passengers, LegTable legs) {
        for (int position = 0; position < legs.size(); position++) {
            PassengerPlan.PlannedLeg leg = passengers.plan.legs()[position];
            if (leg != null) {
                tape.charge(
                        arrivals[position],
                        passengers.arrivalCostOf(leg.number()).slopeAt(legs.log(position).arrival, smoothing));
            }
        }
        PassengerPlan.Transfer[] connections = passengers.plan.connections();
        for (int number = 0; number < connections.length; number++) {
            PassengerPlan.Transfer transfer = connections[number];
            int from = passengers.positionOf(transfer.inbound());
            int to = passengers.positionOf(transfer.outbound());
            double landed = transfer.inbound() == PassengerPlan.NO_LEG ? 0 : passengers.arrivalOf(transfer.inbound());
            double density =
                    kernel(passengers.departureOf(transfer.outbound()) - landed - transfer.minutes(), smoothing);
            if (density > 0) {
                tape.charge(from < 0 ? Tape.FIXED : arrivals[from], density * passengers.costOfMissing(number));
                tape.charge(to < 0 ? Tape.FIXED : departures[to], -density * passengers.costOfMissing(number));
            }
        }
    }

    private double slopeOf(Costs.Compensation compensation, double delay) {
        return compensation.perPassenger() * kernel(delay - compensation.after(), smoothing);
    }

    /** The slope of a step of 1, at some distance from it, once a triangular kernel has spread it. */
    static double kernel(double distance, double smoothing) {
        double nearness = smoothing - Math.abs(distance);
        return nearness > 0 ? nearness / (smoothing * smoothing) : 0;
    }
}
