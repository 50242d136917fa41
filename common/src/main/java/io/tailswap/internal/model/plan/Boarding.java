package io.tailswap.internal.model.plan;

import io.tailswap.internal.model.rules.CrewLeg;
import io.tailswap.internal.model.rules.DutyState;

/**
 * A crew's joining of one leg of a plan. Legs are numbered as in {@link Plan#flights}, and crews in the scenario's order.
 *
 * @param previous the crew's leg before this one, or {@link #FIRST}
 * @param duty its position in {@link CrewDay#duties()}
 */
public record Boarding(int crew, int position, int previous, int duty, CrewLeg leg, DutyState before, DutyState after) {
    /** In place of the previous leg, if the plan has none. */
    public static final int FIRST = -1;
}
