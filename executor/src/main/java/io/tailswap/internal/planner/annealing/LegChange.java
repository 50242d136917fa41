package io.tailswap.internal.planner.annealing;

/**
 * What a revision does to one leg. An aircraft is {@link FleetState#NO_TAIL} where the leg does not operate.
 *
 * @param isOffered whether it may newly suit passengers who are not booked on it
 */
record LegChange(int leg, int tailBefore, int timeBefore, int tail, int time, boolean isOffered) {

    boolean keepsTime() {
        return tail != FleetState.NO_TAIL && tailBefore != FleetState.NO_TAIL && time == timeBefore;
    }
}
