package io.tailswap.internal.model.passengers;

import io.tailswap.internal.model.rules.Seats;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ways found so far to reach each airport, for a {@link JourneySearch}. A label is one such way. It is kept unless
 * another is both as early and as cheap.
 */
final class JourneyLabels {

    private static final int NONE = -1;
    private static final int FIRST_CAPACITY = 256;

    /** By airport, when its earliest label is ready to leave. */
    final int[] earliest;

    /** By airport, the cost of its cheapest label. */
    final double[] leastCosts;

    /** By airport, when that one is ready to leave. */
    final int[] cheapestReady;

    private final int[] newest;
    private final int[] reached;
    private int reachedCount;

    // By label.
    private int[] readyTimes = new int[FIRST_CAPACITY];
    private double[] costs = new double[FIRST_CAPACITY];
    private int[] seats = new int[FIRST_CAPACITY];
    private int[] parents = new int[FIRST_CAPACITY];
    private int[] lengths = new int[FIRST_CAPACITY];

    /** The label that was added before it at the same airport. */
    private int[] older = new int[FIRST_CAPACITY];

    private int count;

    JourneyLabels(int airports) {
        earliest = new int[airports];
        leastCosts = new double[airports];
        cheapestReady = new int[airports];
        newest = new int[airports];
        reached = IntStream.range(0, airports).toArray();
        reachedCount = airports;
    }

    /** Forgets every label, and adds the one from which all others will follow. */
    void start(int airport, int ready) {
        for (int i = 0; i < reachedCount; i++) {
            earliest[reached[i]] = LegTimetable.NEVER;
            leastCosts[reached[i]] = Double.POSITIVE_INFINITY;
            newest[reached[i]] = NONE;
        }
        reachedCount = 0;
        count = 0;
        add(airport, ready, 0, NONE, Seats.NONE);
    }

    /** The cheapest label that is ready at an airport by some time, or {@link #NONE}. */
    int cheapestBy(int airport, int time) {
        int best = NONE;
        for (int label = newest[airport]; label != NONE; label = older[label]) {
            if (readyTimes[label] <= time && (best == NONE || costs[label] < costs[best])) {
                best = label;
            }
        }
        return best;
    }

    /** The cost that a new label must beat, if it is ready at an airport at this time. */
    double costToBeat(int airport, int ready) {
        int rival = cheapestBy(airport, ready);
        return rival == NONE ? Double.POSITIVE_INFINITY : costs[rival];
    }

    double cost(int label) {
        return costs[label];
    }

    /** How many legs lead to it. */
    int length(int label) {
        return lengths[label];
    }

    /** The seats that lead to a label, and one more. */
    int[] journey(int label, int lastSeat) {
        int[] journey = new int[lengths[label] + 1];
        journey[lengths[label]] = lastSeat;
        for (int step = label; parents[step] != NONE; step = parents[step]) {
            journey[lengths[step] - 1] = seats[step];
        }
        return journey;
    }

    /** Adds the label that follows another by one seat. */
    void add(int airport, int ready, double cost, int parent, int seat) {
        if (count == costs.length) {
            grow();
        }
        if (newest[airport] == NONE) {
            reached[reachedCount++] = airport;
        }
        readyTimes[count] = ready;
        costs[count] = cost;
        seats[count] = seat;
        parents[count] = parent;
        lengths[count] = parent == NONE ? 0 : lengths[parent] + 1;
        older[count] = newest[airport];
        newest[airport] = count++;
        earliest[airport] = Math.min(earliest[airport], ready);
        if (cost <= leastCosts[airport]) {
            leastCosts[airport] = cost;
            cheapestReady[airport] = ready;
        }
    }

    private void grow() {
        readyTimes = Arrays.copyOf(readyTimes, 2 * count);
        costs = Arrays.copyOf(costs, 2 * count);
        seats = Arrays.copyOf(seats, 2 * count);
        parents = Arrays.copyOf(parents, 2 * count);
        lengths = Arrays.copyOf(lengths, 2 * count);
        older = Arrays.copyOf(older, 2 * count);
    }
}
