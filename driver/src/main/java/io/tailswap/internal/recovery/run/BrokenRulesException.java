package io.tailswap.internal.recovery.run;

import java.util.ArrayList;
import java.util.List;

/** Given plans break essential rules that they do not waive. */
public final class BrokenRulesException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ArrayList<String> breaches;

    BrokenRulesException(List<String> breaches) {
        super(String.join("\n", breaches));
        this.breaches = new ArrayList<>(breaches);
    }

    /** Each names the plan, the rule and the flight. */
    public List<String> breaches() {
        return List.copyOf(breaches);
    }
}
