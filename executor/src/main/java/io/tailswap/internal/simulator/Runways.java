package io.tailswap.internal.simulator;

import io.tailswap.internal.maths.random.ArtaProcess;
import java.util.Arrays;

/**
 * The servers of one queue, which take movements in order of joining: the Kiefer-Wolfowitz recursion, with a number of
 * servers that changes over time.
 *
 * <p>The state is when the latest services end, and the memory of the service process. It can be saved and restored.
 */
final class Runways {
    private final QueueModel model;
    private final RunwayConditions conditions;
    private final ArtaProcess service;
    private final boolean canDivert;
    private final double meanService;

    /** One for each runway, latest first. So fewer than n runways are busy from {@code ends[n - 1]} on. */
    private final double[] ends;

    private double memory;
    private int spellOfLastJoin;
    private double leftQueue;
    private double serviceEnd;

    Runways(QueueModel model) {
        this.model = model;
        conditions = model.conditions();
        service = model.service();
        canDivert = model.canDivert();
        meanService = service.valueAt(0);
        ends = new double[conditions.mostRunways()];
    }

    /** The number of values in a saved state. */
    int stateSize() {
        return ends.length + 1;
    }

    /** Empties the queue, for the day on which it has this stream. */
    void open(long stream) {
        Arrays.fill(ends, Double.NEGATIVE_INFINITY);
        memory = model.firstMemory(stream);
        rewind();
    }

    /** Allows the next movement to join earlier than the last one did. */
    void rewind() {
        spellOfLastJoin = 0;
    }

    /** Takes the next movement, and returns whether it is served, as opposed to diverted. */
    boolean admit(double joined, long stream, int position) {
        int index = conditions.indexAt(joined, spellOfLastJoin);
        spellOfLastJoin = index;
        RunwayConditions.Spell spell = conditions.spell(index);
        double start = firstFree(spell, joined);
        while (start >= spell.end()) {
            double change = spell.end();
            spell = conditions.spell(++index);
            start = firstFree(spell, change);
        }
        if (canDivert && index > spellOfLastJoin) {
            leftQueue = model.diversionTime(joined, stream, position);
            if (leftQueue < start) {
                return false;
            }
        }
        leftQueue = start;
        occupyUntil(start + spell.serviceTime(usualServiceTime(stream, position)));
        return true;
    }

    /** When the last movement began its service or diverted. */
    double leftQueue() {
        return leftQueue;
    }

    /** When the last service ends. */
    double serviceEnd() {
        return serviceEnd;
    }

    void save(double[] states, int offset) {
        states[offset] = memory;
        states[offset + 1] = ends[0];
        for (int runway = 1; runway < ends.length; runway++) {
            states[offset + 1 + runway] = ends[runway];
        }
    }

    void restore(double[] states, int offset) {
        memory = states[offset];
        ends[0] = states[offset + 1];
        for (int runway = 1; runway < ends.length; runway++) {
            ends[runway] = states[offset + 1 + runway];
        }
    }

    /** Whether a saved state would treat every movement from this time on as the present one does. */
    boolean isEquivalent(double[] states, int offset, double time) {
        for (int runway = 0; runway < ends.length; runway++) {
            double saved = states[offset + 1 + runway];
            if (ends[runway] != saved && (ends[runway] > time || saved > time)) {
                return false;
            }
        }
        return memory == states[offset];
    }

    private double firstFree(RunwayConditions.Spell spell, double from) {
        return spell.isClosed() ? Double.POSITIVE_INFINITY : Math.max(from, ends[spell.runways() - 1]);
    }

    private double usualServiceTime(long stream, int position) {
        if (service.isConstant()) {
            return meanService;
        }
        double base = model.serviceBase(memory, stream, position);
        memory = service.memoryOf(base);
        return service.valueAt(base);
    }

    private void occupyUntil(double end) {
        int runway = ends.length - 1;
        while (runway > 0 && ends[runway - 1] < end) {
            ends[runway] = ends[runway - 1];
            runway--;
        }
        ends[runway] = end;
        serviceEnd = end;
    }
}
