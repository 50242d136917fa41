package io.tailswap.internal.improvement.rerouting;

/** Loops over the sampled days. They hold no branch, so that the compiler can run each on several days at once. */
final class DayArithmetic {
    private DayArithmetic() {}

    /** Sets {@code times} from arrivals to readiness: a turn of at least 0 later, and no earlier than {@code earliest}. */
    static void addTurns(int[] times, int[] turns, int extra, int earliest) {
        for (int day = 0; day < times.length; day++) {
            times[day] = Math.max(times[day] + Math.max(0, turns[day] + extra), earliest);
        }
    }

    static void add(int[] times, int[] minutes) {
        for (int day = 0; day < times.length; day++) {
            times[day] += minutes[day];
        }
    }

    static void raiseTo(int[] times, int least) {
        for (int day = 0; day < times.length; day++) {
            times[day] = Math.max(times[day], least);
        }
    }

    /** Moves each time in [from, to) to its end. */
    static void waitOut(int[] times, int from, int to) {
        for (int day = 0; day < times.length; day++) {
            times[day] += (to - times[day]) & (((from - 1 - times[day]) & (times[day] - to)) >> 31);
        }
    }

    /** The days whose time is at most this. */
    static int countUpTo(int[] times, int limit) {
        int count = 0;
        for (int time : times) {
            count += (time - limit - 1) >>> 31;
        }
        return count;
    }

    /** By how much the times exceed {@code base}, in all. */
    static int sumBeyond(int[] times, int base) {
        int sum = 0;
        for (int time : times) {
            sum += Math.max(0, time - base);
        }
        return sum;
    }
}
