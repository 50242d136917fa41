package io.tailswap.internal.tasks.planning;

import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.work.Work;

/**
 * The integer program of one day, as a task. It uses our own simplex, so an executor needs no native library. The time
 * limit counts from the start of the task.
 */
public record PlanningWork(PlannerSettings settings) implements Work<Day, Frontier> {
    @Override
    public Frontier perform(Day day) {
        return new Planner(day.schedule(), settings, SolverSource.BUILT_IN).run(found -> {});
    }
}
