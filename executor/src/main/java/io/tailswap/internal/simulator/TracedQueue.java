package io.tailswap.internal.simulator;

import java.util.Arrays;

/** A runway queue that knows, of each service, which of our times set its end. */
final class TracedQueue {
    private final QueueModel model;
    private final SortedTraffic traffic;
    private final Runways runways;
    private final Tape tape;

    // The latest services, one for each runway: when each ends, and the node that this end moves with.
    private final double[] ends;
    private final int[] endNodes;

    private long day;
    private long stream;
    private boolean sampled;
    private boolean open;
    private int next;

    TracedQueue(QueueModel model, Tape tape) {
        this.model = model;
        this.tape = tape;
        traffic = new SortedTraffic(model);
        runways = new Runways(model);
        ends = new double[model.conditions().mostRunways()];
        endNodes = new int[ends.length];
    }

    /** Moves to the day with this key, whose traffic is drawn when one of our aircraft first meets it. */
    void moveTo(long newDay) {
        day = newDay;
        sampled = false;
    }

    /** Begins another run of the same day. */
    void rewind() {
        open = false;
    }

    /**
     * Takes one of our aircraft, which joins no earlier than the last, and tells it its fate.
     *
     * @param joinNode the node of the time at which it joins
     * @return the node of the time at which its service ends
     */
    int admit(AircraftRun aircraft, int joinNode, double smoothing) {
        double joined = aircraft.eventTime();
        serveTrafficUntil(joined);
        if (!runways.admit(joined, aircraft.movementStream(), aircraft.movementPosition())) {
            aircraft.diverted(runways.leftQueue());
            return Tape.FIXED;
        }
        int endNode = tape.node();
        boolean waited = runways.leftQueue() > joined;
        tape.link(endNode, joinNode, (waited ? 0 : 1) + overtaking(joined, smoothing));
        tape.link(endNode, blocker(joined), 1);
        occupy(endNode);
        aircraft.served(runways.leftQueue(), runways.serviceEnd());
        return endNode;
    }

    private void serveTrafficUntil(double time) {
        if (!open) {
            openQueue();
        }
        for (; traffic.time(next) <= time; next++) {
            if (runways.admit(traffic.time(next), stream, traffic.position(next))) {
                occupy(blocker(traffic.time(next)));
            }
        }
    }

    private void openQueue() {
        if (!sampled) {
            stream = model.stream(day);
            traffic.sample(stream);
            sampled = true;
        }
        runways.open(stream);
        Arrays.fill(ends, Double.NEGATIVE_INFINITY);
        next = traffic.first();
        open = true;
    }

    /** The node of the service for whose end the last movement waited, if it did. */
    private int blocker(double joined) {
        double start = runways.leftQueue();
        if (start > joined) {
            for (int runway = 0; runway < ends.length; runway++) {
                if (ends[runway] == start) {
                    return endNodes[runway];
                }
            }
        }
        return Tape.FIXED;
    }

    private void occupy(int endNode) {
        int earliest = 0;
        for (int runway = 1; runway < ends.length; runway++) {
            if (ends[runway] < ends[earliest]) {
                earliest = runway;
            }
        }
        ends[earliest] = runways.serviceEnd();
        endNodes[earliest] = endNode;
    }

    /**
     * The wait that a minute's later joining adds by letting other airlines' traffic go first. On a sample path these
     * are jumps of one service each, so they are averaged over the minutes on either side.
     */
    private double overtaking(double joined, double smoothing) {
        if (smoothing == 0) {
            return 0;
        }
        int passing = traffic.firstAfter(joined + smoothing) - traffic.firstAfter(joined - smoothing);
        double service = runways.serviceEnd() - runways.leftQueue();
        return passing * service / model.conditions().at(runways.leftQueue()).runways() / (2 * smoothing);
    }
}
