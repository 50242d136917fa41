package io.tailswap.internal.simulator;

import io.tailswap.internal.model.scenario.Costs;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns a finished run into its outputs. It adds in the plan's order, so the order of events cannot reach a sum. */
final class CostLedger {
    private final DayModel day;
    private final Detail detail;
    private final IdentityHashMap<PassengerPlan, PassengerRun> passengerRuns = new IdentityHashMap<>();
    private final double[] totals = new double[Output.values().length];

    CostLedger(DayModel day, Detail detail) {
        this.day = day;
        this.detail = detail;
    }

    /** Works out the outputs of the run, and at full detail adds its flights to the plan's tallies. */
    void settle(SimulatedPlan plan, FleetRun fleet, long[] tallies) {
        Arrays.fill(totals, 0);
        int flown = 0;
        for (int aircraft = 0; aircraft < plan.fleetSize(); aircraft++) {
            for (int leg : plan.route(aircraft).flights()) {
                FlightLog log = fleet.legs().log(leg);
                double plannedDelay = fleet.legs().plannedDelay(leg);
                // A late ferry costs only what it passes on.
                boolean carriesPassengers = leg < day.flights().length && !log.cancelled;
                if (log.cancelled) {
                    add(Output.CANCELLATION_COST, fleet.crews().costOfCancelling(leg));
                    add(Output.CREW_CANCELLATIONS, 1);
                }
                if (carriesPassengers) {
                    charge(log, plannedDelay, day.flights()[leg].passengers());
                    flown++;
                }
                if (detail == Detail.FULL) {
                    FlightOutcomes.tally(tallies, leg, log, plannedDelay, day.costs());
                    if (carriesPassengers) {
                        describe(log);
                    }
                }
            }
            add(Output.DIVERSIONS, fleet.aircraft()[aircraft].diversions());
            add(Output.LATE_CHECKS, fleet.aircraft()[aircraft].lateChecks());
        }
        totals[Output.PUNCTUALITY.index()] = flown == 0 ? 1 : total(Output.PUNCTUALITY) / flown;
        add(Output.DELAY_COST, day.costs().delayMinute() * total(Output.DEPARTURE_DELAY));
        add(Output.CANCELLATION_COST, plan.cancellationCost());
        add(Output.AIRCRAFT_COST, plan.aircraftCost());
        add(Output.DIVERSION_COST, day.costs().diversion() * total(Output.DIVERSIONS));
        add(Output.MISSED_END_POSITIONS, fleet.missedEndPositions());
        PassengerRun passengers = passengersOf(plan);
        if (passengers != null) {
            passengers.follow(fleet.legs(), tallies, plan.legs() * FlightOutcomes.TALLIES_PER_FLIGHT);
            add(Output.PASSENGER_COST, passengers.cost());
            add(Output.MISCONNECTED, passengers.misconnected());
            add(Output.GIVEN_UP, passengers.givenUp());
        }
        settleCrews(plan, fleet.crews(), tallies);
        add(
                Output.BREACH_COST,
                day.costs().missedEndPosition() * total(Output.MISSED_END_POSITIONS)
                        + day.costs().lateCheck() * total(Output.LATE_CHECKS));
        add(
                Output.COST,
                total(Output.DELAY_COST)
                        + total(Output.OVERRUN_COST)
                        + total(Output.COMPENSATION_COST)
                        + total(Output.CANCELLATION_COST)
                        + total(Output.DIVERSION_COST)
                        + total(Output.BREACH_COST)
                        + total(Output.AIRCRAFT_COST)
                        + total(Output.PASSENGER_COST)
                        + total(Output.CREW_COST));
    }

    private void settleCrews(SimulatedPlan plan, CrewRun crews, long[] tallies) {
        if (crews.isActive()) {
            add(Output.EXTENDED_DUTIES, crews.extensions());
            add(Output.CREW_COST, crews.plannedCost() + day.extensionCost() * crews.extensions());
            if (detail == Detail.FULL) {
                crews.tally(tallies, plan.talliesBeforeDuties());
            }
        }
    }

    /** A plan's passengers, as its last run left them; null on a day without itineraries. */
    @Nullable
    PassengerRun passengersOf(SimulatedPlan plan) {
        PassengerPlan passengers = plan.passengers();
        return passengers == null
                ? null
                : passengerRuns.computeIfAbsent(
                        passengers, any -> new PassengerRun(Objects.requireNonNull(day.passengers()), passengers));
    }

    /** Writes the outputs for which a point's values, by output and replication, have room. */
    void copyTo(double[][] values, int replication) {
        for (int output = 0; output < values.length; output++) {
            values[output][replication] = totals[output];
        }
    }

    private void charge(FlightLog log, double plannedDelay, int passengers) {
        Costs costs = day.costs();
        add(Output.DEPARTURE_DELAY, log.departureDelay);
        add(Output.OVERRUN_COST, costs.ofOverrun(log.departureDelay, plannedDelay));
        add(
                Output.COMPENSATION_COST,
                costs.departureCompensation().due(log.departureDelay, passengers)
                        + costs.arrivalCompensation().due(log.compensatedArrivalDelay(), passengers));
    }

    private void describe(FlightLog log) {
        add(Output.ARRIVAL_DELAY, log.arrivalDelay);
        add(Output.PUNCTUALITY, log.isOnTime() ? 1 : 0);
        add(Output.GATE_HOLDING, log.gateHolding);
        add(Output.GROUND_QUEUEING, log.groundQueueing);
        add(Output.AIR_HOLDING, log.airHolding);
    }

    private void add(Output output, double amount) {
        totals[output.index()] += amount;
    }

    double total(Output output) {
        return totals[output.index()];
    }
}
