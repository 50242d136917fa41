package io.tailswap.internal.simulator;

/**
 * A runway queue that our aircraft share with other airlines' traffic, which no plan changes.
 *
 * <p>The <em>background</em> is the queue's state before each of those movements on a day without us. It is worked out
 * once a day, and only as far as it is needed. One of ours disturbs the queue, so the traffic behind it is served
 * afresh, but only until the state is that of the background again: usually at the next idle moment. From there the
 * queue jumps straight to our next movement.
 */
final class SharedQueue {
    private final QueueModel model;
    private final SortedTraffic traffic;
    private final Runways withUs;
    private final Runways withoutUs;
    private final int stateSize;
    private final double[] background;

    private long day;
    private long stream;
    private boolean sampled;

    /** The last rank before which the background is known. */
    private int known;

    /** The rank of the next movement of the traffic in this run, once one of ours has joined. */
    private int next;

    private boolean disturbed;

    SharedQueue(QueueModel model) {
        this.model = model;
        traffic = new SortedTraffic(model);
        withUs = new Runways(model);
        withoutUs = new Runways(model);
        stateSize = withUs.stateSize();
        background = new double[Math.multiplyExact(model.trafficCount() + 1, stateSize)];
    }

    /** Moves to the day with this key, whose traffic is drawn when one of our aircraft first meets it. */
    void moveTo(long newDay) {
        day = newDay;
        sampled = false;
    }

    /** Begins another run of the same day. */
    void rewind() {
        disturbed = false;
        withUs.rewind();
    }

    /** Takes one of our aircraft, which joins no earlier than the last, and tells it its fate. */
    void admit(AircraftRun aircraft) {
        if (!sampled) {
            sample();
        }
        catchUp(traffic.firstAfter(aircraft.eventTime()));
        disturbed = true;
        if (withUs.admit(aircraft.eventTime(), aircraft.movementStream(), aircraft.movementPosition())) {
            aircraft.served(withUs.leftQueue(), withUs.serviceEnd());
        } else {
            aircraft.diverted(withUs.leftQueue());
        }
    }

    private void sample() {
        sampled = true;
        stream = model.stream(day);
        traffic.sample(stream);
        withoutUs.open(stream);
        known = traffic.first();
        withoutUs.save(background, known * stateSize);
    }

    /** Brings the runways to their state just before the traffic of this rank joins. */
    private void catchUp(int rank) {
        if (known < rank) {
            extendBackground(rank);
        }
        while (disturbed && next < rank) {
            if (withUs.isEquivalent(background, next * stateSize, traffic.time(next))) {
                disturbed = false;
            } else {
                withUs.admit(traffic.time(next), stream, traffic.position(next));
                next++;
            }
        }
        if (!disturbed) {
            withUs.restore(background, rank * stateSize);
            next = rank;
        }
    }

    private void extendBackground(int to) {
        for (int rank = known; rank < to; rank++) {
            withoutUs.admit(traffic.time(rank), stream, traffic.position(rank));
            withoutUs.save(background, (rank + 1) * stateSize);
        }
        known = to;
    }
}
