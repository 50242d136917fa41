package io.tailswap.api;

import java.util.List;

/** Given plans cannot be flown. The message lists every breach, one to a line. */
public final class InfeasiblePlanException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] breaches;

    InfeasiblePlanException(List<String> breaches) {
        super(String.join("\n", breaches));
        this.breaches = breaches.toArray(String[]::new);
    }

    /** Each breach names the plan, the rule and the flight. */
    public List<String> breaches() {
        return List.of(breaches);
    }
}
