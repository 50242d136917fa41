package io.tailswap.internal.planner;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.planner.solver.Deadline;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Finds the frontier of cost against exchanges for one day. */
public final class Planner {
    private final Schedule schedule;
    private final PlannerSettings settings;
    private final SolverSource solvers;
    private final AtomicBoolean stopped = new AtomicBoolean();

    public Planner(Schedule schedule, PlannerSettings settings, SolverSource solvers) {
        this.solvers = solvers;
        this.schedule = schedule;
        this.settings = settings;
    }

    /** Makes {@link #run} return soon with what it has. Any thread may call this. */
    public void stop() {
        stopped.set(true);
    }

    /** Plans until the frontier is proved or the time is up. {@code found} is told of each plan as soon as it is proved. */
    public Frontier run(Consumer<FrontierPlan> found) {
        return new Planning(schedule, settings, solvers, Deadline.after(settings.timeLimit(), stopped), found).run();
    }
}
