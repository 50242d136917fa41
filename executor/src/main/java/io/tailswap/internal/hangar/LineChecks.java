package io.tailswap.internal.hangar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits A-checks around the heavy ones, day by day. A slot is used only if the later ones cannot take every aircraft in time. */
final class LineChecks {
    private final HangarCalendar calendar;
    private final List<Tail> fleet = new ArrayList<>();
    private final List<HangarVisit> visits = new ArrayList<>();
    private final int[] extraSlots;

    /** By day, the slots of the days before it. */
    private final int[] slotsBefore;

    /** An A-check, and the clock before it. */
    private record Booked(HangarVisit visit, CheckClock clock) {}

    private static final class Tail {
        private final int number;
        private final Queue<HangarVisit> heavy;

        /** The first day on which it no longer flies in this plan. */
        private final int leaves;

        private CheckClock clock;

        /** Its last A-check that took a slot, unless a merged one has followed. */
        private @Nullable Booked last;

        Tail(int number, Queue<HangarVisit> heavy, int leaves, CheckClock clock) {
            this.number = number;
            this.heavy = heavy;
            this.leaves = leaves;
            this.clock = clock;
        }

        /** The day of its next heavy check, or of leaving. */
        int stops() {
            return heavy.isEmpty() ? leaves : heavy.element().start();
        }
    }

    LineChecks(HangarCalendar calendar) {
        this.calendar = calendar;
        extraSlots = new int[calendar.length()];
        slotsBefore = new int[calendar.length() + 1];
        for (int day = 0; day < calendar.length(); day++) {
            slotsBefore[day + 1] = slotsBefore[day] + calendar.lineSlots(day);
        }
    }

    /** An aircraft with no limit for A-checks is passed over. */
    void include(int aircraft, Outlook outlook, List<HangarVisit> heavy, int retires) {
        CheckLimit limit = outlook.aircraft().line();
        if (limit != null) {
            fleet.add(new Tail(
                    aircraft,
                    new ArrayDeque<>(heavy),
                    Math.min(retires, calendar.horizon()),
                    new CheckClock(outlook, limit, outlook.aircraft().firstDay(), Integer.MAX_VALUE)));
        }
    }

    List<HangarVisit> fit() {
        for (int day = 0; day < calendar.horizon(); day++) {
            for (Tail tail : fleet) {
                if (!tail.heavy.isEmpty() && tail.stops() == day) {
                    check(tail, day, tail.heavy.remove().end(), true);
                }
            }
            if (calendar.lineSlots(day) > 0) {
                fill(day);
            }
        }
        return visits;
    }

    int[] extraSlots() {
        return extraSlots.clone();
    }

    /** For each aircraft, the time from the limit after its last check to the plan's end. It has no days if the limit is later. */
    List<HangarSchedule.Grounding> lastGroundings() {
        return fleet.stream()
                .map(tail -> new HangarSchedule.Grounding(tail.number, false, tail.clock.last(), tail.leaves - 1))
                .toList();
    }

    private void fill(int day) {
        Predicate<Tail> canWait = tail -> tail.clock.last() >= tail.stops() || slotsAfter(day, tail.clock.last()) > 0;
        List<Tail> queue = new ArrayList<>(fleet.stream()
                .filter(tail -> tail.clock.from() <= day && day < tail.stops() && tail.clock.due() < tail.stops())
                .sorted(Comparator.comparing(canWait::test).thenComparingInt(tail -> tail.clock.due()))
                .toList());
        for (int free = calendar.lineSlots(day);
                !queue.isEmpty() && (!canWait.test(queue.get(0)) || (free > 0 && isCrowded(queue, day)));
                free--) {
            extraSlots[day] += free > 0 ? 0 : 1;
            check(queue.remove(0), day, day, false);
        }
    }

    private boolean isCrowded(List<Tail> queue, int day) {
        return IntStream.range(0, queue.size())
                .anyMatch(rank -> rank >= slotsAfter(day, queue.get(rank).clock.due()));
    }

    private int slotsAfter(int day, int last) {
        return slotsBefore[Math.min(calendar.horizon(), Math.max(day, last) + 1)] - slotsBefore[day + 1];
    }

    /** A merged check is dated on the heavy one's first day, and its calendar days run from then. */
    private void check(Tail tail, int day, int end, boolean isMerged) {
        Booked last = tail.last;
        if (last != null && day <= last.visit().due()) {
            // This one comes in time to take its place.
            visits.remove(last.visit());
            extraSlots[last.visit().start()] =
                    Math.max(0, extraSlots[last.visit().start()] - 1);
            tail.clock = last.clock();
        }
        HangarVisit visit =
                HangarVisit.of(tail.number, HangarVisit.Kind.A, new BayLoad.Stay(day, day, day), isMerged, tail.clock);
        visits.add(visit);
        tail.last = isMerged ? null : new Booked(visit, tail.clock);
        tail.clock = tail.clock.after(day, end, new Usage(end - day, 0, 0));
    }
}
