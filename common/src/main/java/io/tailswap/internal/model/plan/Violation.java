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
 * @param duty for a rule about crews, a name for the duty that breaks it; otherwise null
 */
public record Violation(
        Rule rule,
        @Nullable String flight,
        String message,
        Excuse excuse,
        @Nullable String duty) implements Serializable {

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

    /** A breach that concerns no crew. */
    public Violation(Rule rule, @Nullable String flight, String message, Excuse excuse) {
        this(rule, flight, message, excuse, null);
    }

    /** The same with no excuse. */
    public Violation(Rule rule, @Nullable String flight, String message) {
        this(rule, flight, message, Excuse.NONE);
    }

    /** Whether a plan that does not declare this breach is refused. */
    public boolean mustBeDeclared() {
        return rule.essential() && excuse == Excuse.NONE;
    }

    public boolean concernsCrew() {
        return duty != null;
    }

    /** How many duties have one of these breaches. */
    public static long dutiesIn(List<Violation> violations) {
        return violations.stream()
                .filter(Violation::concernsCrew)
                .map(Violation::duty)
                .distinct()
                .count();
    }

    /** The rules that these breaches break. */
    public static Set<Rule> rulesOf(List<Violation> violations) {
        return violations.stream().map(Violation::rule).collect(Collectors.toCollection(TreeSet::new));
    }
}
