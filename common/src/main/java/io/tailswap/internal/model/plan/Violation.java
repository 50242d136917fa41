package io.tailswap.internal.model.plan;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One breach of a rule.
 *
 * @param flight the flight most to blame, if there is one
 * @param message a sentence for a controller, which names the flight, aircraft or airport
 */
public record Violation(Rule rule, @Nullable String flight, String message, Excuse excuse) implements Serializable {

    /** What makes a breach less serious. */
    public enum Excuse {
        NONE,
        /** The flight leaves before its aircraft's ready time, but the repair has a fair chance of ending that early. */
        EARLY_REPAIR,
        /** The aircraft is where it should be, but is still grounded. */
        GROUNDED_AIRCRAFT,
        /** The slot is overfull only because a flight that has left is expected later than the files say. */
        LATE_HISTORY
    }

    /** A breach with no excuse. */
    public Violation(Rule rule, @Nullable String flight, String message) {
        this(rule, flight, message, Excuse.NONE);
    }

    /** Whether a plan that does not declare this breach is refused. */
    public boolean mustBeDeclared() {
        return rule.essential() && excuse == Excuse.NONE;
    }

    /** The rules that these breaches break. */
    public static Set<Rule> rulesOf(List<Violation> violations) {
        return violations.stream().map(Violation::rule).collect(Collectors.toCollection(TreeSet::new));
    }
}
