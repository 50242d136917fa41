package io.tailswap.internal.run;

import java.util.ArrayList;
import java.util.List;

/** Given plans break essential rules that they do not waive. */
public final class InfeasiblePlanException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ArrayList<String> breaches;

    InfeasiblePlanException(List<String> breaches) {
        super(String.join("\n", breaches));
        this.breaches = new ArrayList<>(breaches);
    }

    /** Each names the plan, the rule and the flight. */
    public List<String> breaches() {
        return List.copyOf(breaches);
    }
}
