package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.model.plan.Leg;

/** The flights whose planned delays a search may change. */
public enum Variables {
    /** Those that the plan delays, or delays further than a plan in force, as in Rhodes-Leader 2020, section 4.3. */
    DELAYED,
    /** Every flight that is flown, as in the comparison of its section 5.5. */
    ALL;

    public boolean includes(Leg leg) {
        return this == ALL || leg.delay() > leg.flight().issuedDelay();
    }
}
