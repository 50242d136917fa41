package io.tailswap.internal.hangar;

/**
 * When an aircraft's next check of one kind is due. It is the one home of the rules on intervals and tolerance. An aircraft flies until
 * the day on which its check starts, or until it would pass its limit, when it is grounded.
 */
final class CheckClock {
    private final Outlook outlook;
    private final CheckLimit limit;
    private final int from;
    private final int due;
    private final int likelyDue;
    private final int last;

    /** The limit is as it stands at the start of a day. No check may start after the deadline. */
    CheckClock(Outlook outlook, CheckLimit limit, int from, int deadline) {
        this.outlook = outlook;
        this.limit = limit;
        this.from = from;
        due = Math.max(from, Math.min(deadline, lastDayWithin(allowance())));
        last = hasTolerance()
                ? Math.max(from, Math.min(deadline, lastDayWithin(allowance().plus(limit.tolerance()))))
                : due;
        int day = due;
        while (day < last && outlook.likelyFlown(from, day + 1).isWithin(allowance())) {
            day++;
        }
        likelyDue = day;
    }

    /** Before an aircraft's first heavy check, which must also come in time to be its D-check. */
    static CheckClock firstHeavy(Outlook outlook) {
        HangarAircraft aircraft = outlook.aircraft();
        return new CheckClock(outlook, aircraft.heavy(), aircraft.firstDay(), aircraft.deepDeadline());
    }

    /** The first day on which it flies. */
    int from() {
        return from;
    }

    /** The last day on which a check can start with no more tolerance than is used already. */
    int due() {
        return due;
    }

    /** The last day on which a check can start before the aircraft is grounded. */
    int last() {
        return last;
    }

    /** Tolerance may not be used twice running. */
    boolean hasTolerance() {
        return limit.used().isWithin(Usage.NONE);
    }

    /** Those that a cautious outlook fears, but that are unlikely, are not counted. */
    int daysInTolerance(int start) {
        return Math.max(0, Math.min(start, last) - likelyDue);
    }

    int daysGrounded(int start) {
        return Math.max(0, start - last);
    }

    /** The hours of the interval that are left unflown by a check that starts on a day. */
    double wastedHours(int start) {
        return Math.max(
                0, allowance().hours() - outlook.hoursBefore(Math.min(start, last)) + outlook.hoursBefore(from));
    }

    /** The clock after a check, from the day after its end. Tolerance that was used comes off the next interval. */
    CheckClock after(int start, int end) {
        return after(start, end, Usage.NONE);
    }

    /** The clock after a check that used no tolerance. */
    CheckClock renewed(int end) {
        return new CheckClock(
                outlook,
                new CheckLimit(limit.interval(), limit.tolerance(), Usage.NONE, Usage.NONE),
                end + 1,
                Integer.MAX_VALUE);
    }

    /** Whether its interval has run out before it flies again. */
    boolean isOverdue() {
        return !Usage.NONE.isWithin(allowance());
    }

    /** The same, where some of the next interval passes before the aircraft flies again. */
    CheckClock after(int start, int end, Usage passed) {
        Usage used = outlook.flown(from, Math.min(start, last)).beyond(allowance());
        return new CheckClock(
                outlook, new CheckLimit(limit.interval(), limit.tolerance(), passed, used), end + 1, Integer.MAX_VALUE);
    }

    private Usage allowance() {
        return limit.interval().minus(limit.used()).minus(limit.since());
    }

    private int lastDayWithin(Usage allowed) {
        int low = from;
        for (int high = outlook.calendar().length(); low < high; ) {
            int middle = (low + high + 1) / 2;
            if (outlook.flown(from, middle).isWithin(allowed)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
