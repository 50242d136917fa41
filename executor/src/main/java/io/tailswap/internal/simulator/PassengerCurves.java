package io.tailswap.internal.simulator;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one leg's times cost its passengers, if every other leg runs as it did on some sampled days. That lets a route be costed
 * by itself. Each curve is by minute from {@code first}, and is level beyond its ends.
 *
 * @param byDeparture for connections onto the leg that are missed
 * @param byArrival for delay at the destination, and for onward connections that are missed
 */
public record PassengerCurves(int first, float[] byDeparture, float[] byArrival) {

    /** The curves reach this many minutes before the planned departure, and after the planned arrival. */
    private static final int BEFORE = 180;

    private static final int AFTER = 600;

    /** The mean cost of leaving at some times, which are in {@link SampledDays#TICKS}. */
    public double ofDepartures(int[] ticks) {
        return meanOf(byDeparture, ticks);
    }

    public double ofArrivals(int[] ticks) {
        return meanOf(byArrival, ticks);
    }

    /**
     * The curves of a plan's legs, by position; null for a cancelled flight.
     *
     * @param departures by position and day, in minutes
     */
    static @Nullable PassengerCurves[] allOf(PassengerRun run, int[][] departures, int[][] arrivals) {
        PassengerPlan.@Nullable PlannedLeg[] legs = run.plan.legs();
        @Nullable PassengerCurves[] curves = new PassengerCurves[legs.length];
        for (int position = 0; position < legs.length; position++) {
            PassengerPlan.PlannedLeg leg = legs[position];
            curves[position] = leg == null ? null : ofDelay(leg, run.arrivalCostOf(leg.number()));
        }
        for (int number = 0; number < run.plan.connections().length; number++) {
            PassengerPlan.Transfer transfer = run.plan.connections()[number];
            int from = run.positionOf(transfer.inbound());
            int to = run.positionOf(transfer.outbound());
            // Passengers who stay on one aircraft make their connection however late it runs.
            if (from < 0
                    || to < 0
                    || !Objects.requireNonNull(legs[from])
                            .aircraft()
                            .equals(Objects.requireNonNull(legs[to]).aircraft())) {
                double cost = run.costOfMissing(number);
                int[] landed = from >= 0
                        ? arrivals[from]
                        : new int[] {
                            transfer.inbound() == PassengerPlan.NO_LEG ? 0 : (int) run.arrivalOf(transfer.inbound())
                        };
                if (to >= 0) {
                    Objects.requireNonNull(curves[to]).addMissesBefore(landed, transfer.minutes(), cost);
                }
                if (from >= 0) {
                    Objects.requireNonNull(curves[from])
                            .addMissesAfter(
                                    to >= 0 ? departures[to] : new int[] {run.departureOf(transfer.outbound())},
                                    transfer.minutes(),
                                    cost);
                }
            }
        }
        return curves;
    }

    private static PassengerCurves ofDelay(PassengerPlan.PlannedLeg leg, ArrivalCost cost) {
        int first = leg.departure() - BEFORE;
        float[] byArrival = new float[leg.arrival() + AFTER - first];
        for (int minute = 0; minute < byArrival.length; minute++) {
            byArrival[minute] = (float) cost.at(first + minute);
        }
        return new PassengerCurves(first, new float[byArrival.length], byArrival);
    }

    private void addMissesBefore(int[] inboundArrivals, int connection, double cost) {
        double[] ready = sharesUpTo(inboundArrivals, connection);
        for (int minute = 0; minute < ready.length; minute++) {
            byDeparture[minute] += (float) (cost * (1 - ready[minute]));
        }
    }

    private void addMissesAfter(int[] outboundDepartures, int connection, double cost) {
        double[] gone = sharesUpTo(outboundDepartures, 1 - connection);
        for (int minute = 0; minute < gone.length; minute++) {
            byArrival[minute] += (float) (cost * gone[minute]);
        }
    }

    /** By minute of the curves, the share of some shifted times that have come. */
    private double[] sharesUpTo(int[] times, int shift) {
        double[] shares = new double[byArrival.length];
        for (int time : times) {
            if (time + shift - first < shares.length) {
                shares[Math.max(0, time + shift - first)] += 1.0 / times.length;
            }
        }
        for (int minute = 1; minute < shares.length; minute++) {
            shares[minute] = Math.min(1, shares[minute] + shares[minute - 1]);
        }
        return shares;
    }

    private double meanOf(float[] curve, int[] ticks) {
        double sum = 0;
        for (int time : ticks) {
            sum += curve[
                    Math.max(
                            0, Math.min(curve.length - 1, (time + SampledDays.TICKS / 2) / SampledDays.TICKS - first))];
        }
        return sum / ticks.length;
    }
}
