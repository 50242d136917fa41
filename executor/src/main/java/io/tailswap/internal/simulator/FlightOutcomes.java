package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.model.scenario.Costs;

/**
 * How each open flight fared under one plan, over a batch of replications at {@link Detail#FULL}. Flights are given by
 * their position among the schedule's open flights, which the plan's ferries follow. Every figure of a cancelled flight is 0.
 */
public final class FlightOutcomes {
    static final int TALLIES_PER_FLIGHT = 6;

    private static final int DEPARTURE_DELAY = 0;
    private static final int ARRIVAL_DELAY = 1;
    private static final int DEPARTURE_COMPENSATION = 2;
    private static final int ARRIVAL_COMPENSATION = 3;
    private static final int ON_TIME = 4;
    private static final int READY = 5;

    /** Delays are tallied as whole numbers, so that their sums do not depend on the order of adding. */
    private static final double TICKS_PER_MINUTE = 10_000;

    private final long[] tallies;
    private final int replications;

    private FlightOutcomes(long[] tallies, int replications) {
        this.tallies = tallies;
        this.replications = replications;
    }

    /** The outcomes at one point of a batch. */
    public static FlightOutcomes of(Observations observations, int point) {
        if (observations.values()[point].length != Output.values().length) {
            throw new IllegalArgumentException("the outcomes of flights need a simulation at full detail");
        }
        return new FlightOutcomes(observations.tallies()[point], observations.objective(point).length);
    }

    /** Adds one replication of one flight to a point's tallies. */
    static void tally(long[] tallies, int flight, FlightLog log, double plannedDelay, Costs costs) {
        int first = flight * TALLIES_PER_FLIGHT;
        tallies[first + DEPARTURE_DELAY] += Math.round(log.departureDelay * TICKS_PER_MINUTE);
        tallies[first + ARRIVAL_DELAY] += Math.round(log.arrivalDelay * TICKS_PER_MINUTE);
        tallies[first + DEPARTURE_COMPENSATION] += costs.departureCompensation().due(log.departureDelay, 1) > 0 ? 1 : 0;
        tallies[first + ARRIVAL_COMPENSATION] +=
                costs.arrivalCompensation().due(log.compensatedArrivalDelay(), 1) > 0 ? 1 : 0;
        tallies[first + ON_TIME] += log.isOnTime() ? 1 : 0;
        tallies[first + READY] += log.leastDelay <= plannedDelay + FlightLog.ROUNDING ? 1 : 0;
    }

    public double meanDepartureDelay(int flight) {
        return mean(flight, DEPARTURE_DELAY) / TICKS_PER_MINUTE;
    }

    /** An early arrival counts as 0. */
    public double meanArrivalDelay(int flight) {
        return mean(flight, ARRIVAL_DELAY) / TICKS_PER_MINUTE;
    }

    public double departureCompensationShare(int flight) {
        return mean(flight, DEPARTURE_COMPENSATION);
    }

    public double arrivalCompensationShare(int flight) {
        return mean(flight, ARRIVAL_COMPENSATION);
    }

    /** The share of replications in which the flight arrived within 15 minutes of schedule. */
    public double onTimeShare(int flight) {
        return mean(flight, ON_TIME);
    }

    /** The share of replications in which the flight could have left at its planned time. */
    public double readyShare(int flight) {
        return mean(flight, READY);
    }

    /** The share of replications in which a connection was missed. Those tallies follow the ones of the plan's legs. */
    double missedShare(int legs, int connection) {
        return mean(legs, connection);
    }

    /** The risk of one of a plan's {@link CrewDay#duties()}, of which there are so many. Their tallies come last. */
    public DutyRisk riskOf(int duty, int duties) {
        int first = tallies.length - CrewRun.TALLIES_PER_DUTY * (duties - duty);
        return new DutyRisk((double) tallies[first] / replications, (double) tallies[first + 1] / replications);
    }

    private double mean(int flight, int tally) {
        return (double) tallies[flight * TALLIES_PER_FLIGHT + tally] / replications;
    }
}
