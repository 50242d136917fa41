package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A scenario with its simulator, which each process builds once for all the runs that it is given. */
public final class Day implements Serializable {
    private static final long serialVersionUID = 1;

    private final String name;
    private final Scenario scenario;
    private transient @Nullable Schedule schedule;
    private transient @Nullable DaySimulation simulation;

    public Day(String name, Scenario scenario) {
        this.name = name;
        this.scenario = scenario;
    }

    public String name() {
        return name;
    }

    public synchronized Schedule schedule() {
        if (schedule == null) {
            schedule = new Schedule(scenario);
        }
        return schedule;
    }

    synchronized DaySimulation simulation() {
        if (simulation == null) {
            simulation = DaySimulation.tuned(schedule(), Detail.COST);
        }
        return simulation;
    }
}
