package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import io.tailswap.internal.model.passengers.Seating;
import io.tailswap.internal.model.rules.PassengerGroup;
import io.tailswap.internal.model.rules.PassengerRules;
import java.util.BitSet;
import java.util.List;

/**
 * Keeps a search from avoiding denied boardings by other harm. A passenger who loses the booked flights is owed no
 * denied boarding, and frees a seat. So it can be cheaper to cancel a full flight, or to break a connection to it, but
 * no controller would do so for that reason. A revision gets no credit for such a saving, and no blame for undoing one.
 */
final class DeniedBoardings {
    private final Seating seating;
    private final PassengerRules rules;
    private final BitSet groups = new BitSet();

    private int deniedBefore;
    private int servedBefore;

    DeniedBoardings(Seating seating) {
        this.seating = seating;
        rules = seating.timetable().rules();
    }

    /** Notes the state before some changes are made. */
    void beginRevision(List<LegChange> changes) {
        groups.clear();
        if (rules.deniedBoarding() > 0) {
            for (LegChange change : changes) {
                for (int group : change.keepsTime() ? new int[0] : rules.groupsBookedOn(change.leg())) {
                    groups.set(group);
                }
            }
        }
        deniedBefore = seating.denied();
        servedBefore = served();
    }

    /** The most that {@link #correction} can take off, once the timetable has been changed. */
    double mostCredit() {
        return rules.deniedBoarding() * Math.max(0, served() - servedBefore);
    }

    /** What to add to the revision's cost, once its passengers have been moved. */
    double correction() {
        int avoided = deniedBefore - seating.denied();
        int broken = avoided == 0 ? 0 : servedBefore - served();
        return rules.deniedBoarding()
                * (avoided > 0 ? Math.max(0, Math.min(avoided, broken)) : Math.min(0, Math.max(avoided, broken)));
    }

    /** The passengers, of those booked on a changed leg, whose booked flights work. */
    private int served() {
        int passengers = 0;
        for (int number = groups.nextSetBit(0); number >= 0; number = groups.nextSetBit(number + 1)) {
            PassengerGroup group = rules.group(number);
            if (seating.timetable().arrivalOf(group, group.booking().seats()) != LegTimetable.NEVER) {
                passengers += group.passengers();
            }
        }
        return passengers;
    }
}
