package io.tailswap.internal.tasks.planning;

import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.work.Work;

/** Plans a day, and throws a {@link PlanningMemoryException} if that runs out of memory. */
public record MemoryGuard(Work<Day, Frontier> planning) implements Work<Day, Frontier> {
    @Override
    public Frontier perform(Day day) {
        try {
            return planning.perform(day);
        } catch (OutOfMemoryError exhausted) {
            throw new PlanningMemoryException(day.name());
        }
    }
}
