package io.tailswap.internal.hangar;

/**
 * One check of one aircraft, with its first and last day.
 *
 * @param isMerged whether it is an A-check that is done within a heavy one, and so needs no slot
 * @param due the last day on which it could start without tolerance
 * @param groundedDays before it
 */
public record HangarVisit(
        int aircraft, Kind kind, int start, int end, boolean isMerged, int due, double wastedHours, int groundedDays) {
    /** A C-check or a D-check is heavy. */
    public enum Kind {
        A,
        C,
        D
    }

    static HangarVisit of(int aircraft, Kind kind, BayLoad.Stay stay, boolean isMerged, CheckClock clock) {
        return new HangarVisit(
                aircraft,
                kind,
                stay.start(),
                stay.end(),
                isMerged,
                clock.due(),
                clock.wastedHours(stay.start()),
                clock.daysGrounded(stay.start()));
    }
}
