package io.tailswap.internal.hangar;

import java.util.List;
import java.util.stream.IntStream;

/** The bays that some checks take on each day, if any so many of them run long. */
final class BayLoad {
    private final HangarCalendar calendar;
    private final int overruns;
    private final int[] planned;
    private final int[] overrunning;
    private final int[] starts;

    /** A check's first day, its planned last one, and its latest last one. */
    record Stay(int start, int end, int latestEnd) {
        static Stay of(Outlook outlook, int number, int start) {
            CheckLength length = outlook.length(number);
            return new Stay(
                    start,
                    outlook.calendar().end(start, length.planned()),
                    outlook.calendar().end(start, length.longest()));
        }
    }

    BayLoad(HangarCalendar calendar, int overruns) {
        this.calendar = calendar;
        this.overruns = overruns;
        planned = new int[calendar.length()];
        starts = new int[calendar.length()];
        overrunning = new int[calendar.length()];
    }

    static BayLoad of(List<Outlook> outlooks, List<List<Integer>> starts, int overruns) {
        BayLoad load = new BayLoad(outlooks.get(0).calendar(), overruns);
        for (int aircraft = 0; aircraft < starts.size(); aircraft++) {
            for (int number = 0; number < starts.get(aircraft).size(); number++) {
                load.add(Stay.of(
                        outlooks.get(aircraft), number, starts.get(aircraft).get(number)));
            }
        }
        return load;
    }

    HangarCalendar calendar() {
        return calendar;
    }

    int overruns() {
        return overruns;
    }

    void add(Stay stay) {
        change(stay, 1);
    }

    void remove(Stay stay) {
        change(stay, -1);
    }

    /** Whether no other check starts too close to a day. */
    boolean canStart(int day) {
        for (int near = Math.max(0, day - calendar.startGap() + 1);
                near < Math.min(starts.length, day + calendar.startGap());
                near++) {
            if (starts[near] > 0) {
                return false;
            }
        }
        return true;
    }

    int planned(int day) {
        return planned[day];
    }

    /** The checks that are there only if they run long. */
    int overrunning(int day) {
        return overrunning[day];
    }

    /** Negative on a day that needs extra slots. */
    int freeBays(int day) {
        return freeBays(day, overruns);
    }

    /** The same for another number of overruns. */
    int freeBays(int day, int longChecks) {
        return calendar.bays(day) - planned[day] - Math.min(longChecks, overrunning[day]);
    }

    int extraSlots(int day) {
        return Math.max(0, -freeBays(day));
    }

    /** Over the days of a stay. */
    int extraSlots(Stay stay) {
        return IntStream.rangeClosed(stay.start(), stay.latestEnd())
                .map(this::extraSlots)
                .sum();
    }

    int extraSlots() {
        return IntStream.range(0, calendar.length()).map(this::extraSlots).sum();
    }

    int[] extraSlotsByDay() {
        return IntStream.range(0, calendar.length()).map(this::extraSlots).toArray();
    }

    /** Adds a stay, and returns the extra slots that this needs. */
    int addCounting(Stay stay) {
        int before = extraSlots(stay);
        add(stay);
        return extraSlots(stay) - before;
    }

    private void change(Stay stay, int step) {
        starts[stay.start()] += step;
        for (int day = stay.start(); day <= stay.latestEnd(); day++) {
            (day <= stay.end() ? planned : overrunning)[day] += step;
        }
    }
}
