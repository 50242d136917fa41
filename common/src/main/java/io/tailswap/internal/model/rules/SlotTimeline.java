package io.tailswap.internal.model.rules;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The slots that count one kind of movement at one airport. Time is cut into pieces in which the same slots apply.
 *
 * @param ends by piece, where the next one begins. The last piece is endless, and has no slot.
 * @param barred by piece, whether a closure or a curfew lies on it
 * @param counted whether any slot has a limit above 0, so that flights compete for it
 */
record SlotTimeline(double[] ends, int[][] slotsByPiece, boolean[] barred, boolean counted) implements Serializable {
    static final SlotTimeline EMPTY = of(List.of());

    /** A slot's number, its period and its limit. */
    record Span(int slot, double from, double to, int limit) {}

    static SlotTimeline of(List<Span> spans) {
        double[] ends = DoubleStream.concat(
                        spans.stream().flatMapToDouble(span -> DoubleStream.of(span.from(), span.to())),
                        DoubleStream.of(Double.POSITIVE_INFINITY))
                .sorted()
                .distinct()
                .toArray();
        int[][] slots = new int[ends.length][0];
        SlotTimeline timeline = new SlotTimeline(
                ends, slots, new boolean[ends.length], spans.stream().anyMatch(span -> span.limit() > 0));
        for (Span span : spans) {
            for (int piece = timeline.pieceAt(span.from()); ends[piece] <= span.to(); piece++) {
                slots[piece] = Arrays.copyOf(slots[piece], slots[piece].length + 1);
                slots[piece][slots[piece].length - 1] = span.slot();
                timeline.barred[piece] |= span.limit() == 0;
            }
        }
        return timeline;
    }

    boolean isEmpty() {
        return ends.length == 1;
    }

    int pieceAt(double time) {
        int found = Arrays.binarySearch(ends, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    double nextBarred(double from) {
        int first = pieceAt(from);
        for (int piece = first; piece < ends.length; piece++) {
            if (barred[piece]) {
                return piece == first ? from : ends[piece - 1];
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    int[] slots(int piece) {
        return slotsByPiece[piece];
    }
}
