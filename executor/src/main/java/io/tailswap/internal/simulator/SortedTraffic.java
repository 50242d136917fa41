package io.tailswap.internal.simulator;

import java.util.Arrays;

/**
 * One day's traffic of other airlines at one queue, in order of joining.
 *
 * <p>A counting sort into slices of time leaves it so nearly in order that an insertion sort finishes in linear time.
 * The slices then serve as an index.
 */
final class SortedTraffic {
    private static final int SLICES_PER_MOVEMENT = 2;

    /** Minutes around the scheduled times that have slices of their own. The end slices take the rest. */
    private static final int MARGIN = 60;

    private final QueueModel model;
    private final double origin;
    private final double slicesPerMinute;
    private final int lastSlice;

    // By scheduled movement. Slice 0 holds those that are dropped.
    private final double[] drawnTimes;
    private final int[] drawnSlices;

    // By rank. The times end with an infinite one.
    private final double[] times;
    private final int[] movements;

    /** By slice, the rank that follows its last movement. */
    private final int[] sliceEnds;

    SortedTraffic(QueueModel model) {
        this.model = model;
        int count = model.trafficCount();
        origin = Math.max(model.conditions().opening(), count == 0 ? 0 : model.scheduledTime(0) - MARGIN);
        double span = Math.max(0, count == 0 ? 0 : model.scheduledTime(count - 1) - origin) + MARGIN;
        lastSlice = SLICES_PER_MOVEMENT * count + 1;
        slicesPerMinute = lastSlice / span;
        drawnTimes = new double[count];
        drawnSlices = new int[count];
        times = new double[count + 1];
        times[count] = Double.POSITIVE_INFINITY;
        movements = new int[count];
        sliceEnds = new int[lastSlice + 1];
    }

    void sample(long stream) {
        double opening = model.conditions().opening();
        Arrays.fill(sliceEnds, 0);
        for (int movement = 0; movement < drawnTimes.length; movement++) {
            drawnTimes[movement] = model.joinTime(stream, movement);
        }
        for (int movement = 0; movement < drawnTimes.length; movement++) {
            int slice = drawnTimes[movement] < opening ? 0 : sliceOf(drawnTimes[movement]);
            drawnSlices[movement] = slice;
            sliceEnds[slice]++;
        }
        distribute();
        finishSorting();
    }

    /** The first rank that is not dropped. */
    int first() {
        return sliceEnds[0];
    }

    double time(int rank) {
        return times[rank];
    }

    /** Where the draws of a movement begin in the queue's stream. */
    int position(int rank) {
        return QueueModel.positionOf(movements[rank]);
    }

    /** The first rank that joins later than a time. */
    int firstAfter(double time) {
        int rank = sliceEnds[sliceOf(time) - 1];
        while (times[rank] <= time) {
            rank++;
        }
        return rank;
    }

    private int sliceOf(double time) {
        return 1 + Math.max(0, Math.min(lastSlice - 1, (int) ((time - origin) * slicesPerMinute)));
    }

    /** Turns each slice's count into its start, which then advances to its end as the slice fills. */
    private void distribute() {
        int start = 0;
        for (int slice = 0; slice < sliceEnds.length; slice++) {
            int count = sliceEnds[slice];
            sliceEnds[slice] = start;
            start += count;
        }
        for (int movement = 0; movement < drawnTimes.length; movement++) {
            int rank = sliceEnds[drawnSlices[movement]]++;
            times[rank] = drawnTimes[movement];
            movements[rank] = movement;
        }
    }

    private void finishSorting() {
        int first = first();
        for (int rank = first + 1; rank < movements.length; rank++) {
            double time = times[rank];
            if (time < times[rank - 1]) {
                int movement = movements[rank];
                int place = rank;
                do {
                    times[place] = times[place - 1];
                    movements[place] = movements[place - 1];
                    place--;
                } while (place > first && time < times[place - 1]);
                times[place] = time;
                movements[place] = movement;
            }
        }
    }
}
