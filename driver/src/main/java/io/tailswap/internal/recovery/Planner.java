package io.tailswap.internal.recovery;

import io.tailswap.internal.scenario.Schedule;
import io.tailswap.internal.solver.Deadline;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Finds the frontier of cost against exchanges for one day. */
public final class Planner {
    private final Schedule schedule;
    private final PlannerSettings settings;
    private final AtomicBoolean stopped = new AtomicBoolean();

    public Planner(Schedule schedule, PlannerSettings settings) {
        this.schedule = schedule;
        this.settings = settings;
    }

    /** Makes {@link #run} return soon with what it has. Any thread may call this. */
    public void stop() {
        stopped.set(true);
    }

    /** Plans until the frontier is proved or the time is up. {@code found} is told of each plan as soon as it is proved. */
    public Frontier run(Consumer<FrontierPlan> found) {
        return new Planning(schedule, settings, Deadline.after(settings.timeLimit(), stopped), found).run();
    }
}
