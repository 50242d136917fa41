package io.tailswap.internal.recovery.day;

import io.tailswap.internal.files.output.Phase;
import java.util.Locale;
import java.util.Set;

/** The kinds of run that an {@link OpenDay} offers. Each is also a command. */
public enum Job {
    /** Finds plans with the integer program, and simulates nothing. */
    PLAN(Phase.PLAN),
    /** Finds plans, improves them, and simulates them together with any given plans. */
    RECOVER(Phase.PLAN, Phase.IMPROVE, Phase.EVALUATE),
    /** Improves the delays of given plans, and simulates them. */
    IMPROVE(Phase.IMPROVE, Phase.EVALUATE),
    /** Simulates given plans and the baselines. */
    EVALUATE(Phase.EVALUATE);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<Phase> phases;

    Job(Phase... phases) {
        this.phases = Set.of(phases);
    }

    public Set<Phase> phases() {
        return phases;
    }

    /** Whether the job simulates, and so needs workers. */
    public boolean simulates() {
        return phases.contains(Phase.EVALUATE);
    }

    /** The name of the command, as run.json records it. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
