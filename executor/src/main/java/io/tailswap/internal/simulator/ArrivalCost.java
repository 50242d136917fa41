package io.tailswap.internal.simulator;

import io.tailswap.internal.model.rules.JourneyPrices;
import io.tailswap.internal.model.rules.PassengerGroup;
import java.util.SortedMap;
import java.util.TreeMap;

/** What the delay of all the passengers whose journeys end on one leg costs, by the time at which it arrives. */
final class ArrivalCost {

    // By piece of the function, which is linear between jumps.
    private final double[] starts;
    private final double[] values;
    private final double[] slopes;
    private final double[] jumps;

    /** Collects the passengers. */
    static final class Builder {

        /** By time, the jump and the change of slope. */
        private final SortedMap<Integer, double[]> changes = new TreeMap<>();

        void add(PassengerGroup group, int passengers) {
            JourneyPrices prices = group.prices();
            at(group.due())[1] += passengers * prices.perMinute();
            for (int step = 0; step < prices.stepDelays().length; step++) {
                at(group.due() + prices.stepDelays()[step])[0] += passengers * prices.stepPayment(step);
            }
        }

        ArrivalCost build() {
            return new ArrivalCost(changes);
        }

        private double[] at(int time) {
            return changes.computeIfAbsent(time, any -> new double[2]);
        }
    }

    private ArrivalCost(SortedMap<Integer, double[]> changes) {
        starts = changes.keySet().stream().mapToDouble(Integer::doubleValue).toArray();
        jumps = changes.values().stream().mapToDouble(change -> change[0]).toArray();
        slopes = changes.values().stream().mapToDouble(change -> change[1]).toArray();
        values = jumps.clone();
        for (int piece = 1; piece < starts.length; piece++) {
            values[piece] += values[piece - 1] + slopes[piece - 1] * (starts[piece] - starts[piece - 1]);
            slopes[piece] += slopes[piece - 1];
        }
    }

    double at(double arrival) {
        int piece = pieceAt(arrival);
        return piece < 0 ? 0 : values[piece] + slopes[piece] * (arrival - starts[piece]);
    }

    /** The derivative, with each jump spread over so many minutes on either side. */
    double slopeAt(double arrival, double smoothing) {
        int piece = pieceAt(arrival);
        double slope = piece < 0 ? 0 : slopes[piece];
        for (int i = 0; i < starts.length; i++) {
            slope += jumps[i] * TracingEngine.kernel(arrival - starts[i], smoothing);
        }
        return slope;
    }

    private int pieceAt(double arrival) {
        int piece = -1;
        while (piece + 1 < starts.length && starts[piece + 1] <= arrival + FlightLog.ROUNDING) {
            piece++;
        }
        return piece;
    }
}
