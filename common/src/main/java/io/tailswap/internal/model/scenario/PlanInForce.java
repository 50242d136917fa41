package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What a scenario keeps of its plan in force, beside what each {@link Flight.Issued} says.
 *
 * @param rebookings those that have made its itineraries out of the booked ones: a round for each plan that came into force
 * @param earlyRepairs by flight, the minutes of an early repair on which it counted when it was made
 * @param isReconsidered whether a cheaper plan is wanted even if this one can still be flown
 */
public record PlanInForce(List<List<Rebooking>> rebookings, Map<String, Integer> earlyRepairs, boolean isReconsidered)
        implements Serializable {
    /** Of a plan that rebooks nobody, and is reconsidered. */
    public static final PlanInForce OPEN = new PlanInForce(List.of(), Map.of(), true);

    /** The same, when a cheaper plan is wanted in any case. */
    public PlanInForce reconsidered() {
        return new PlanInForce(rebookings, earlyRepairs, true);
    }
}
