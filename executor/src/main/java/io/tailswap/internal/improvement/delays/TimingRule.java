package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.strong.Strong;
import io.tailswap.internal.model.plan.KnockOnDelays;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;

/** What a search must keep to when it changes a plan's times. */
public enum TimingRule {
    /** Times that can be issued: a delay is carried down the rotation, and no flight is planned before its aircraft. */
    ISSUABLE,
    /** Only the order of an aircraft's departures, as in Rhodes-Leader 2020, section 4.3. */
    PUBLISHED;

    /** The published search alone keeps the published freedom. */
    public static TimingRule of(Search search) {
        return search.name().equals(Strong.PUBLISHED_NAME) ? PUBLISHED : ISSUABLE;
    }

    /** The plan from which a search starts. */
    public Plan start(Schedule schedule, Plan plan) {
        return this == PUBLISHED ? plan : KnockOnDelays.carried(schedule, plan, AircraftRules.Repairs.MAY_BE_EARLY);
    }
}
