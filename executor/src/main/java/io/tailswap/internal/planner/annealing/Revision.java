package io.tailswap.internal.planner.annealing;

import io.tailswap.internal.model.passengers.LegTimetable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A proposed change to the routes of a few aircraft, and the way in which they are to be timed. */
final class Revision {

    /** When a leg leaves, if its aircraft is ready and no time is asked for it. */
    enum Timing {
        /** No sooner than it does now. */
        UNCHANGED,
        /** As soon as all its passengers can be there. */
        FOR_PASSENGERS,
        /** As soon as it may. */
        EARLIEST
    }

    final List<RouteDraft> drafts = new ArrayList<>();

    /** The legs in the drafts that do not operate now. */
    final List<Integer> newLegs = new ArrayList<>();

    Timing timing = Timing.UNCHANGED;

    /** A flight that would get more minutes of new delay than this is cancelled. */
    int patience = LegTimetable.NEVER;

    /** How many times a flight may take the slot of another. */
    int evictions;

    /** Whether a flight that loses its slot is cancelled, and not delayed. */
    boolean cancelsEvicted;

    /** The longest hold of an onward flight for the passengers of one that is delayed. */
    int longestHold;

    /** Whether legs wait for their present crews. If not, other crews must be found for those that cannot. */
    boolean waitsForCrews;

    /** A crew for which a leg is timed, and which gets the first choice. */
    @Nullable
    CrewOffer crewOffer;

    /** A leg whose new time may suit passengers who are not booked on it, or -1. */
    int offeredLeg = -1;

    private final FleetState state;

    Revision(FleetState state) {
        this.state = state;
    }

    /** Lets a crew have the first choice, so that legs wait for no other. Returns the time that it needs. */
    int accept(CrewOffer offer) {
        crewOffer = offer;
        waitsForCrews = false;
        return offer.time();
    }

    boolean changes(int tail) {
        for (RouteDraft draft : drafts) {
            if (draft.tail == tail) {
                return true;
            }
        }
        return false;
    }

    /** Begins a draft with the first so many of an aircraft's legs. */
    RouteDraft cut(int tail, int position) {
        RouteDraft draft = new RouteDraft(state, tail, position);
        drafts.add(draft);
        return draft;
    }

    /** Begins a draft with all of an aircraft's legs, to be timed again from one position on. */
    RouteDraft retime(int tail, int position) {
        RouteDraft draft = cut(tail, position);
        int[] route = state.routes[tail];
        for (int i = position; i < route.length; i++) {
            draft.add(route[i], RouteDraft.ANY_TIME);
        }
        return draft;
    }
}
