package io.tailswap.internal.simulator;

import io.tailswap.internal.model.plan.CheckStops;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.PassengerDay;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.PlanFigures;
import io.tailswap.internal.model.rules.Rotation;
import io.tailswap.internal.model.rules.RuleSet;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the simulation flies it: who flies what in which order, which is fixed, and the planned delays, which a
 * search may vary. Immutable.
 */
public final class SimulatedPlan implements Serializable {

    private static final long serialVersionUID = 1;

    /**
     * One aircraft's part of a plan.
     *
     * @param flights its legs in flying order, numbered by {@link Plan#positionOf}
     * @param turnCuts by those flights, how much shorter than the airport's usual one the turn before it is; negative if it is longer
     * @param checkStops by check, as {@link CheckStops} gives them
     */
    record TailPlan(int[] flights, int[] turnCuts, int[] checkStops) implements Serializable {}

    /**
     * What all variants of a plan share.
     *
     * @param routes by aircraft
     * @param delays by leg
     * @param aircraftCost of ferries, type swaps, passengers left behind and priced end positions
     */
    private record Routing(
            TailPlan[] routes,
            int[] delays,
            FlightModel[] ferries,
            double cancellationCost,
            double aircraftCost,
            @Nullable PassengerPlan passengers,
            @Nullable CrewPlan crews)
            implements Serializable {}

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
        List<Flight> ferries = plan.ferries().stream().map(Leg::flight).toList();
        List<String> codes =
                schedule.scenario().airports().stream().map(Airport::code).toList();
        int[] delays = plan.flights(schedule).stream()
                .mapToInt(flight -> plan.assignmentOf(flight).delay())
                .toArray();
        double cancellationCost = plan.cancellations().stream()
                .mapToDouble(rules::costOfCancelling)
                .reduce(0, Double::sum);
        double aircraftCost = plan.rotations().entrySet().stream()
                .flatMapToDouble(rotation -> rotation.getValue().stream()
                        .mapToDouble(leg -> rules.costOfAircraft(rotation.getKey(), leg.flight())))
                .reduce(0, Double::sum);
        FlightModel[] ferryModels = ferries.stream()
                .map(ferry -> FlightModel.of(schedule, ferry, codes))
                .toArray(FlightModel[]::new);
        PassengerDay day = schedule.scenario().hasItineraries() ? new PassengerDay(schedule, plan) : null;
        PassengerPlan passengers = day == null ? null : PassengerPlan.of(schedule, plan, day);
        CrewPlan crews = schedule.scenario().hasCrews() ? CrewPlan.of(schedule, plan, day) : null;
        double positionCost = rules.endPositions().isPriced() ? PlanFigures.costOfEndPositions(schedule, plan) : 0;
        return new SimulatedPlan(
                new Routing(
                        routes, delays, ferryModels, cancellationCost, aircraftCost + positionCost, passengers, crews),
                new int[0],
                new double[0]);
    }

    /**
     * This plan with other planned delays for some legs. It shares all else with this one, so a batch of
     * variants serialises to little more than their delays.
     */
    public SimulatedPlan withDelays(int[] flights, double[] delays) {
        if (flights.length != delays.length) {
            throw new IllegalArgumentException(flights.length + " flights cannot take " + delays.length + " delays");
        }
        for (int i = 0; i < flights.length; i++) {
            Objects.checkIndex(flights[i], legs());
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
        return legs() - routing.ferries().length;
    }

    /** The open flights, flown or not, and the ferries. */
    int legs() {
        return routing.delays().length;
    }

    FlightModel ferry(int leg) {
        return routing.ferries()[leg - openFlights()];
    }

    double aircraftCost() {
        return routing.aircraftCost();
    }

    /** Null unless the scenario has itineraries. */
    @Nullable
    PassengerPlan passengers() {
        return routing.passengers();
    }

    /** Null unless the scenario has crews. */
    @Nullable
    CrewPlan crews() {
        return routing.crews();
    }

    /** How many tallies a simulation at full detail keeps of it. */
    int tallies() {
        CrewPlan crews = crews();
        return talliesBeforeDuties() + (crews == null ? 0 : CrewRun.TALLIES_PER_DUTY * crews.duties());
    }

    int talliesBeforeDuties() {
        PassengerPlan passengers = passengers();
        return legs() * FlightOutcomes.TALLIES_PER_FLIGHT + (passengers == null ? 0 : passengers.connections().length);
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

    /** Writes the planned delay of every leg. */
    void copyDelaysTo(double[] delays) {
        for (int flight = 0; flight < legs(); flight++) {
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
            turnCuts[stop] =
                    inbound == null ? 0 : rules.turns().at(outbound.origin()) - rules.turn(tail, inbound, outbound);
            inbound = outbound;
        }
        return new TailPlan(
                legs.stream()
                        .mapToInt(leg -> plan.positionOf(schedule, leg.flight()))
                        .toArray(),
                turnCuts,
                CheckStops.of(schedule, tail, legs));
    }
}
