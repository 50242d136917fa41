package io.tailswap.internal.simulator;

import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.scenario.PlannedCheck;
import io.tailswap.internal.model.scenario.Rotation;
import io.tailswap.internal.model.scenario.Schedule;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A plan as the simulation flies it: who flies what in which order, which is fixed, and the planned delays, which a
 * search may vary. Immutable.
 */
public final class SimulatedPlan implements Serializable {
    /** The stop of a check whose airport the aircraft never reaches. */
    static final int NEVER = -1;

    private static final long serialVersionUID = 1;

    /**
     * What all variants of a plan share.
     *
     * @param rotations by aircraft, its open flights in flying order
     * @param checkStops by aircraft and check, how many of those flights come before the check, or {@link #NEVER}
     * @param delays by open flight
     */
    private record Routing(int[][] rotations, int[][] checkStops, int[] delays, double cancellationCost)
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
        Map<String, List<Leg>> legsByAircraft = plan.rotations(schedule);
        List<Rotation> fleet = schedule.rotations();
        int[][] rotations = new int[fleet.size()][];
        int[][] checkStops = new int[fleet.size()][];
        for (int aircraft = 0; aircraft < fleet.size(); aircraft++) {
            Rotation rotation = fleet.get(aircraft);
            List<Leg> legs = legsByAircraft.getOrDefault(rotation.aircraft().name(), List.of());
            rotations[aircraft] = legs.stream().mapToInt(Leg::index).toArray();
            checkStops[aircraft] = AircraftModel.checksOf(schedule.scenario(), rotation.aircraft()).stream()
                    .mapToInt(check -> stopFor(check, rotation.startAirport(), legs))
                    .toArray();
        }
        int[] delays = plan.assignments().stream().mapToInt(Assignment::delay).toArray();
        double cancellationCost = schedule.openFlights().stream()
                .filter(flight -> plan.get(schedule.indexOf(flight)).cancelled())
                .mapToDouble(flight -> schedule.scenario().costs().ofCancellation(flight.passengers()))
                .reduce(0, Double::sum);
        return new SimulatedPlan(
                new Routing(rotations, checkStops, delays, cancellationCost), new int[0], new double[0]);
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
        return routing.rotations().length;
    }

    int[] rotation(int aircraft) {
        return routing.rotations()[aircraft];
    }

    int[] checkStops(int aircraft) {
        return routing.checkStops()[aircraft];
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

    /** The first stop at the check's airport that the aircraft is not planned to have left before the check is due. */
    private static int stopFor(PlannedCheck check, String startAirport, List<Leg> legs) {
        String airport = startAirport;
        for (int stop = 0; stop < legs.size(); stop++) {
            Leg next = legs.get(stop);
            if (airport.equals(check.airport())
                    && !next.block().from().isBefore(check.period().from())) {
                return stop;
            }
            airport = next.flight().destination();
        }
        return airport.equals(check.airport()) ? legs.size() : NEVER;
    }
}
