package io.tailswap.internal.simulator;

import io.tailswap.internal.model.plan.CheckStops;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A plan as the simulation flies it: who flies what in which order, which is fixed, and the planned delays, which a
 * search may vary. Immutable.
 */
public final class SimulatedPlan implements Serializable {

    private static final long serialVersionUID = 1;

    /**
     * One aircraft's part of a plan.
     *
     * @param flights its open flights in flying order
     * @param turnCuts by those flights, how much shorter than usual the turn before it is, because it stands as scheduled
     * @param checkStops by check, as {@link CheckStops} gives them
     */
    record TailPlan(int[] flights, int[] turnCuts, int[] checkStops) implements Serializable {}

    /**
     * What all variants of a plan share.
     *
     * @param routes by aircraft
     * @param delays by open flight
     */
    private record Routing(TailPlan[] routes, int[] delays, double cancellationCost) implements Serializable {}

    private final Routing routing;
    private final int[] changedFlights;
    private final double[] changedDelays;

    private SimulatedPlan(Routing routing, int[] changedFlights, double[] changedDelays) {
        this.routing = routing;
        this.changedFlights = changedFlights;
        this.changedDelays = changedDelays;
    }

    /** Fixes a plan's assignment and flying order. */
    public static SimulatedPlan of(Schedule schedule, Plan plan) {
        RuleSet rules = schedule.rules();
        TailPlan[] routes = schedule.rotations().stream()
                .map(rotation -> routeOf(schedule, rotation, plan))
                .toArray(TailPlan[]::new);
        int[] delays = schedule.openFlights().stream()
                .mapToInt(flight -> plan.assignmentOf(flight).delay())
                .toArray();
        double cancellationCost = plan.cancellations().stream()
                .mapToDouble(rules::costOfCancelling)
                .reduce(0, Double::sum);
        return new SimulatedPlan(new Routing(routes, delays, cancellationCost), new int[0], new double[0]);
    }

    /**
     * This plan with other planned delays for some open flights. It shares all else with this one, so a batch of
     * variants serialises to little more than their delays.
     */
    public SimulatedPlan withDelays(int[] flights, double[] delays) {
        if (flights.length != delays.length) {
            throw new IllegalArgumentException(flights.length + " flights cannot take " + delays.length + " delays");
        }
        for (int i = 0; i < flights.length; i++) {
            Objects.checkIndex(flights[i], openFlights());
            if (!Double.isFinite(delays[i]) || delays[i] < 0) {
                throw new IllegalArgumentException("a planned delay must be 0 or more, not " + delays[i]);
            }
        }
        return new SimulatedPlan(
                routing,
                IntStream.concat(Arrays.stream(changedFlights), Arrays.stream(flights))
                        .toArray(),
                DoubleStream.concat(Arrays.stream(changedDelays), Arrays.stream(delays))
                        .toArray());
    }

    int openFlights() {
        return routing.delays().length;
    }

    int fleetSize() {
        return routing.routes().length;
    }

    TailPlan route(int aircraft) {
        return routing.routes()[aircraft];
    }

    double cancellationCost() {
        return routing.cancellationCost();
    }

    /** Writes the planned delay of every open flight. */
    void copyDelaysTo(double[] delays) {
        for (int flight = 0; flight < delays.length; flight++) {
            delays[flight] = routing.delays()[flight];
        }
        for (int i = 0; i < changedFlights.length; i++) {
            delays[changedFlights[i]] = changedDelays[i];
        }
    }

    private static TailPlan routeOf(Schedule schedule, Rotation rotation, Plan plan) {
        RuleSet rules = schedule.rules();
        String tail = rotation.aircraft().name();
        List<Leg> legs = plan.legsOf(tail);
        int[] turnCuts = new int[legs.size()];
        Flight inbound = rotation.lastFlown();
        for (int stop = 0; stop < legs.size(); stop++) {
            Flight outbound = legs.get(stop).flight();
            turnCuts[stop] = inbound == null ? 0 : rules.usualTurn() - rules.turn(tail, inbound, outbound);
            inbound = outbound;
        }
        return new TailPlan(
                legs.stream().mapToInt(leg -> schedule.indexOf(leg.flight())).toArray(),
                turnCuts,
                CheckStops.of(schedule, tail, legs));
    }
}
