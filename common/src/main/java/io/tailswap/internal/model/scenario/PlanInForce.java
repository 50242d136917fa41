package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.util.List;

/**
 * What a scenario keeps of its plan in force, beside what each {@link Flight.Issued} says.
 *
 * @param rebookings those that have made its itineraries out of the booked ones: a round for each plan that came into force
 * @param isReconsidered whether a cheaper plan is wanted even if this one can still be flown
 */
public record PlanInForce(List<List<Rebooking>> rebookings, boolean isReconsidered) implements Serializable {}
