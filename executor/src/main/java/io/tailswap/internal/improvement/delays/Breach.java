package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A rule, and the name of the flight that breaks it, or an empty name. Unlike a message, it stays the same when times change. */
public record Breach(Rule rule, String flight) {
    /** A plan's breaches that have no excuse. */
    public static Set<Breach> allIn(Schedule schedule, Plan plan) {
        return FeasibilityCheck.violations(schedule, plan).stream()
                .filter(violation -> violation.excuse() == Violation.Excuse.NONE)
                .map(violation -> new Breach(violation.rule(), Objects.requireNonNullElse(violation.flight(), "")))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
