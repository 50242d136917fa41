package io.tailswap.internal.hangar;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The room and the working days of the hangar. It reaches past the plan's last day, since a check may end after that. */
public final class HangarCalendar implements Serializable {
    /** In working days. */
    public static final int LONGEST_CHECK = 150;

    private static final long serialVersionUID = 1;
    private static final int DAYS_AFTER = 4 * LONGEST_CHECK;

    private final LocalDate start;
    private final int horizon;
    private final int startGap;
    private final int[] bays;
    private final int[] lineSlots;

    // By day, how many such days come before it.
    private final int[] workingBefore;
    private final int[] closedBefore;

    private final int[] workingDays;

    /** Each kind replaces what the ones before it say of a day. */
    public enum Kind {
        CLOSED,
        NO_A_CHECKS,
        BAYS,
        A_SLOTS,
        HOLIDAY;

        public boolean hasCount() {
            return this == BAYS || this == A_SLOTS;
        }
    }

    /** Days that differ from the usual, both ends included.  */
    public record Span(Kind kind, LocalDate from, LocalDate to, int count) {}

    /** The usual room, and the least number of days from the start of one heavy check to the next. */
    public record Room(int bays, int lineSlots, int startGap) {}

    /** From the plan's first day to its last. */
    public HangarCalendar(LocalDate start, LocalDate end, Room room, List<Span> spans) {
        this.start = start;
        horizon = (int) (end.toEpochDay() - start.toEpochDay()) + 1;
        startGap = room.startGap();
        int length = horizon + DAYS_AFTER;
        bays = IntStream.range(0, length).map(day -> room.bays()).toArray();
        lineSlots = IntStream.range(0, length)
                .map(day -> isUpTo(DayOfWeek.THURSDAY, day) ? room.lineSlots() : 0)
                .toArray();
        BitSet holidays = new BitSet();
        spans.stream().sorted(Comparator.comparing(Span::kind)).forEach(span -> apply(span, holidays));
        workingBefore = new int[length + 1];
        closedBefore = new int[length + 1];
        for (int day = 0; day < length; day++) {
            workingBefore[day + 1] = workingBefore[day] + (isUpTo(DayOfWeek.FRIDAY, day) && !holidays.get(day) ? 1 : 0);
            closedBefore[day + 1] = closedBefore[day] + (bays[day] == 0 ? 1 : 0);
        }
        workingDays = IntStream.range(0, length).filter(this::isWorking).toArray();
    }

    /** The number of days that are planned. */
    public int horizon() {
        return horizon;
    }

    /** The number of days that it knows. */
    public int length() {
        return bays.length;
    }

    public LocalDate date(int day) {
        return start.plusDays(day);
    }

    public int bays(int day) {
        return bays[day];
    }

    int lineSlots(int day) {
        return lineSlots[day];
    }

    int startGap() {
        return startGap;
    }

    boolean isWorking(int day) {
        return workingBefore[day + 1] > workingBefore[day];
    }

    /** The last day of a check of so many working days. */
    int end(int first, int days) {
        int index = workingBefore[first] + days - 1;
        return index < workingDays.length ? workingDays[index] : length() - 1;
    }

    /** Whether a check can start on a day and run unbroken. */
    boolean admits(int first, int days) {
        return isWorking(first)
                && workingBefore[first] + days <= workingDays.length
                && closedBefore[end(first, days) + 1] == closedBefore[first];
    }

    private boolean isUpTo(DayOfWeek last, int day) {
        return date(day).getDayOfWeek().compareTo(last) <= 0;
    }

    private void apply(Span span, BitSet holidays) {
        int from = (int) Math.min(length(), Math.max(0, span.from().toEpochDay() - start.toEpochDay()));
        int to = (int) Math.max(from, Math.min(length(), span.to().toEpochDay() - start.toEpochDay() + 1));
        switch (span.kind()) {
            case CLOSED -> Arrays.fill(bays, from, to, 0);
            case BAYS -> Arrays.fill(bays, from, to, span.count());
            case A_SLOTS -> Arrays.fill(lineSlots, from, to, span.count());
            case NO_A_CHECKS, HOLIDAY -> Arrays.fill(lineSlots, from, to, 0);
        }
        if (span.kind() == Kind.HOLIDAY) {
            holidays.set(from, to);
        }
    }
}
