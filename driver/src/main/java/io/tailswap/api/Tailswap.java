package io.tailswap.api;

import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.recovery.day.Job;
import java.nio.file.Path;

/** The jobs of the command line, with the same results. Each job returns when its work is done, and prints nothing. */
public final class Tailswap {
    private Tailswap() {}

    /** Finds plans, improves their delays, and simulates what each is likely to cost. */
    public static Result recover(Scenario scenario, Options options) {
        return recover(scenario, Plans.NONE, options);
    }

    /**
     * Recovers the day, and simulates given plans, unchanged, together with the plans found.
     *
     * @throws BadInputException if the plans cannot be read or understood
     * @throws InfeasiblePlanException if a plan cannot be flown
     */
    public static Result recover(Scenario scenario, Plans plans, Options options) {
        return runOnce(Job.RECOVER, scenario, plans, options);
    }

    /**
     * Improves the delays of given plans, and simulates each plan before and after.
     *
     * @throws BadInputException if the plans cannot be read or understood
     * @throws InfeasiblePlanException if a plan cannot be flown
     */
    public static Result improve(Scenario scenario, Plans plans, Options options) {
        return runOnce(Job.IMPROVE, scenario, plans, options);
    }

    /** Simulates only the baselines: {@code no-action} and {@code controller}. */
    public static Result evaluate(Scenario scenario, Options options) {
        return evaluate(scenario, Plans.NONE, options);
    }

    /**
     * Simulates the baselines and the plans in a file that has the form of plans.csv.
     *
     * @throws BadInputException if the plans cannot be read or understood
     * @throws InfeasiblePlanException if a plan cannot be flown
     */
    public static Result evaluate(Scenario scenario, Path plans, Options options) {
        return evaluate(scenario, Plans.from(plans), options);
    }

    /**
     * Simulates given plans and the baselines.
     *
     * @throws BadInputException if the plans cannot be read or understood
     * @throws InfeasiblePlanException if a plan cannot be flown
     */
    public static Result evaluate(Scenario scenario, Plans plans, Options options) {
        return runOnce(Job.EVALUATE, scenario, plans, options);
    }

    /**
     * Opens a day for many runs. It returns at once, while the workers start in the background.
     *
     * @param options only the master is used
     */
    public static Session open(Scenario scenario, Options options) {
        return new Session(scenario, options.master(), new Timings());
    }

    private static Result runOnce(Job job, Scenario scenario, Plans plans, Options options) {
        Timings timings = new Timings();
        try (Session session = new Session(scenario, options.master(), timings)) {
            return session.run(job, plans, options, timings);
        }
    }
}
