package io.tailswap.internal.simulator;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * What happened under one plan on one simulated day. Times are minutes from the window's start, and legs are numbered by
 * {@link Plan#positionOf}.
 *
 * @param departures by leg, when it left the gate; infinite if it never did
 * @param cancellations by leg, when it was cancelled on the day; infinite if it was not
 * @param firstArrivals by aircraft, when its last flight from before the window arrived
 * @param repairs by aircraft and grounding, when the repair ended; infinite if it never began
 */
public record ActualDay(
        double cost,
        double[] departures,
        double[] arrivals,
        double[] cancellations,
        double[] firstArrivals,
        double[][] repairs) {

    static ActualDay of(double cost, SimulatedPlan plan, FleetRun fleet) {
        double[] departures = new double[plan.legs()];
        Arrays.fill(departures, Double.POSITIVE_INFINITY);
        double[] arrivals = departures.clone();
        double[] cancellations = departures.clone();
        for (int aircraft = 0; aircraft < plan.fleetSize(); aircraft++) {
            for (int leg : plan.route(aircraft).flights()) {
                FlightLog log = fleet.legs().log(leg);
                (log.cancelled ? cancellations : departures)[leg] = log.decidedAt;
                arrivals[leg] = log.cancelled ? Double.POSITIVE_INFINITY : log.arrival;
            }
        }
        return new ActualDay(
                cost,
                departures,
                arrivals,
                cancellations,
                Stream.of(fleet.aircraft())
                        .mapToDouble(AircraftRun::firstArrival)
                        .toArray(),
                Stream.of(fleet.aircraft())
                        .map(run -> run.maintenance().repairEnds())
                        .toArray(double[][]::new));
    }
}
