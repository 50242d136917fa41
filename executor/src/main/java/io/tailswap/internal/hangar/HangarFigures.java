package io.tailswap.internal.hangar;

import java.util.List;

/**
 * What heavy checks come to, and their price in flying hours.
 *
 * @param extraSlots bay-days beyond the hangar's
 */
public record HangarFigures(int checks, double wastedHours, int toleranceDays, int extraSlots, int groundedDays) {
    static final HangarFigures NONE = new HangarFigures(0, 0, 0, 0, 0);

    // Each price is so far above the one before that a plan hardly trades between them.
    static final double TOLERANCE_DAY = 100;
    static final double EXTRA_SLOT = 1e5;
    static final double GROUNDED_DAY = 1e7;

    /** Of one check that starts on a day. */
    static HangarFigures ofCheck(CheckClock clock, int start) {
        return new HangarFigures(
                1, clock.wastedHours(start), clock.daysInTolerance(start), 0, clock.daysGrounded(start));
    }

    /** Of an aircraft that gets no further check. */
    static HangarFigures ofWaiting(Outlook outlook, int number, CheckClock clock) {
        int end = outlook.calendar().horizon();
        return outlook.length(number).isRetirement()
                ? NONE
                : new HangarFigures(0, 0, clock.daysInTolerance(end), 0, clock.daysGrounded(end));
    }

    /** Of a fleet whose checks start on these days, by aircraft. */
    static HangarFigures of(List<Outlook> fleet, List<List<Integer>> starts, int extraSlots) {
        return of(fleet, starts, starts, extraSlots);
    }

    /** The same if each check may start on any day from an earliest to a latest. One that has no latest may never start. */
    static HangarFigures of(
            List<Outlook> fleet, List<List<Integer>> earliest, List<List<Integer>> latest, int extraSlots) {
        HangarFigures sum = new HangarFigures(0, 0, 0, extraSlots, 0);
        for (int aircraft = 0; aircraft < fleet.size(); aircraft++) {
            Outlook outlook = fleet.get(aircraft);
            CheckClock clock = CheckClock.firstHeavy(outlook);
            int number = 0;
            for (int start : latest.get(aircraft)) {
                sum = sum.plus(ofCheck(clock, start));
                clock = clock.after(
                        start,
                        outlook.shortestEnd(number, earliest.get(aircraft).get(number)));
                number++;
            }
            sum = sum.plus(ofWaiting(outlook, number, clock));
        }
        return sum;
    }

    public double cost() {
        return wastedHours + TOLERANCE_DAY * toleranceDays + EXTRA_SLOT * extraSlots + GROUNDED_DAY * groundedDays;
    }

    HangarFigures plus(HangarFigures other) {
        return new HangarFigures(
                checks + other.checks,
                wastedHours + other.wastedHours,
                toleranceDays + other.toleranceDays,
                extraSlots + other.extraSlots,
                groundedDays + other.groundedDays);
    }
}
