package io.tailswap.internal.model.plan;

import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/**
 * A plan as users refer to it.
 *
 * @param waived the rules that it declares it breaks, because it is a baseline or because no plan keeps them all
 */
public record NamedPlan(String name, Plan plan, Set<Rule> waived) {
    public static final String NO_ACTION = "no-action";

    public NamedPlan {
        waived = Collections.unmodifiableSet(new TreeSet<>(waived));
    }

    /** A plan that claims to keep every rule. */
    public NamedPlan(String name, Plan plan) {
        this(name, plan, Set.of());
    }
}
