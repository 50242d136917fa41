package io.tailswap.internal.recovery.run;

import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.planner.FrontierPlan;

/** Receives the progress of a run. Its methods may be called from several threads, and should return quickly. */
public interface Progress {
    /** Ignores all progress. */
    Progress NONE = new Progress() {};

    /**
     * A phase begins, and any earlier one is over.
     *
     * @param steps how many it will take, or 0 if that is not known
     */
    default void began(Phase phase, int steps) {}

    /** The current phase has made a step. */
    default void stepped() {}

    /** The integer program has found a plan, which a later plan may replace. */
    default void found(FrontierPlan plan) {}

    /** Whether {@link #advised} is wanted. It takes some work. */
    default boolean wantsFirstAdvice() {
        return false;
    }

    /** There is a first recommendation, which the run will usually better. */
    default void advised(Advised advice) {}
}
