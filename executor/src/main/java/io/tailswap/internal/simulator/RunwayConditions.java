package io.tailswap.internal.simulator;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** An airport's runways over time, as consecutive spells of constant conditions. The last is open and endless. */
final class RunwayConditions implements Serializable {
    static final double DAY_SEPARATION = 1;
    static final double NIGHT_SEPARATION = 3;

    private static final long serialVersionUID = 1;

    /**
     * Conditions from the end of the spell before until just before {@code end}.
     *
     * @param runways the servers of each queue: 0 while the airport is closed
     * @param separation the least time between movements, s(t)
     * @param slowdown the reciprocal of the weather's capacity
     */
    record Spell(double end, int runways, double separation, double slowdown, double extraSpacing)
            implements Serializable {
        boolean isClosed() {
            return runways == 0;
        }

        /** How long a service that begins in this spell takes, given its usual time, Y. */
        double serviceTime(double usual) {
            return Math.max(separation, usual) * slowdown + extraSpacing;
        }
    }

    private final double opening;
    private final Spell[] spells;
    private final boolean everClosed;

    /** The spells' ends, side by side so that a search reads one cache line. */
    private final double[] ends;

    /** The spell in which each hour of the window begins: a short cut to the spell of any time. */
    private final int[] spellByHour;

    RunwayConditions(double opening, List<Spell> spells, int windowMinutes) {
        this.opening = opening;
        this.spells = spells.toArray(Spell[]::new);
        ends = spells.stream().mapToDouble(Spell::end).toArray();
        everClosed = spells.stream().anyMatch(Spell::isClosed);
        spellByHour = new int[windowMinutes / 60 + 2];
        for (int hour = 1; hour < spellByHour.length; hour++) {
            spellByHour[hour] = indexAt(60.0 * hour, spellByHour[hour - 1]);
        }
    }

    /** When the queues start, empty: at the window's start, or at that of an earlier disruption. */
    double opening() {
        return opening;
    }

    boolean isEverClosed() {
        return everClosed;
    }

    /** Whether weather slows its runways at some time. */
    boolean isEverSlowed() {
        return Arrays.stream(spells).anyMatch(spell -> spell.slowdown() > 1 || spell.extraSpacing() > 0);
    }

    int mostRunways() {
        return Arrays.stream(spells).mapToInt(Spell::runways).max().orElseThrow();
    }

    Spell spell(int index) {
        return spells[index];
    }

    Spell at(double time) {
        return spells[indexAt(time)];
    }

    /** The index of the spell that holds a time, which is known to be {@code earliest} or later. */
    int indexAt(double time, int earliest) {
        int index = earliest;
        while (time >= ends[index]) {
            index++;
        }
        return index;
    }

    /** The first time from this one on at which the airport is open. */
    double nextOpen(double time) {
        return everClosed ? next(time, false) : time;
    }

    /** The first time from this one on at which the airport is closed, or infinity. */
    double nextClosed(double time) {
        return next(time, true);
    }

    /** For how long the airport is closed between two times. */
    double minutesClosed(double from, double to) {
        double closed = 0;
        double time = from;
        for (int index = indexAt(from); time < to; index++) {
            double end = Math.min(to, ends[index]);
            closed += spells[index].isClosed() ? end - time : 0;
            time = end;
        }
        return closed;
    }

    private double next(double time, boolean closed) {
        double next = time;
        for (int index = indexAt(time); index < spells.length && spells[index].isClosed() != closed; index++) {
            next = spells[index].end();
        }
        return next;
    }

    private int indexAt(double time) {
        return indexAt(time, spellByHour[Math.max(0, Math.min(spellByHour.length - 1, (int) time / 60))]);
    }
}
