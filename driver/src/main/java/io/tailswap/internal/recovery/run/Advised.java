package io.tailswap.internal.recovery.run;

import io.tailswap.internal.model.rules.Schedule;

/** A plan that can be issued while the run goes on, and the result of the quick comparison that chose it. */
public record Advised(Schedule schedule, RunResult result, PlanResult plan) {}
