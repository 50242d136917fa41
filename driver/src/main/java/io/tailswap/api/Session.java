package io.tailswap.api;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.recovery.day.Job;
import io.tailswap.internal.recovery.day.OpenDay;
import io.tailswap.internal.recovery.day.RunControl;
import io.tailswap.internal.recovery.run.BrokenRulesException;
import io.tailswap.internal.recovery.run.Stop;
import java.util.concurrent.CompletionException;

/**
 * A day that stays open, so that many runs share one Spark context or thread pool. Get one from {@link Tailswap#open},
 * and close it when you have finished.
 *
 * <p>Each method does what the method of the same name in {@link Tailswap} does, with the same result and exceptions.
 * It runs on the session's master, and ignores the master of its options. Several threads may call at once.
 */
public final class Session implements AutoCloseable {
    private final OpenDay day;

    Session(Scenario scenario, Master master, Timings timings) {
        day = OpenDay.open(master, timings, scenario::day);
    }

    /** Finds plans, improves their delays, and simulates them. */
    public Result recover(Options options) {
        return recover(Plans.NONE, options);
    }

    /** Recovers the day, and simulates given plans together with the plans found. */
    public Result recover(Plans plans, Options options) {
        return run(Job.RECOVER, plans, options, new Timings());
    }

    /** Improves the delays of given plans, and simulates them. */
    public Result improve(Plans plans, Options options) {
        return run(Job.IMPROVE, plans, options, new Timings());
    }

    /** Simulates only the baselines. */
    public Result evaluate(Options options) {
        return evaluate(Plans.NONE, options);
    }

    /** Simulates given plans and the baselines. */
    public Result evaluate(Plans plans, Options options) {
        return run(Job.EVALUATE, plans, options, new Timings());
    }

    /**
     * Stops the Spark context or thread pool, as soon as any runs in progress have ended. A later run throws an {@link
     * IllegalStateException}. Results stay usable.
     */
    @Override
    public void close() {
        day.close();
    }

    Result run(Job job, Plans plans, Options options, Timings timings) {
        Stop stop = new Stop();
        options.cancellation().attach(stop);
        try {
            RunControl control = new RunControl(new ProgressRelay(options.listener()), stop, timings);
            return new Result(day.run(job, options.settings(), plans.readFor(day.input()), control));
        } catch (BrokenRulesException e) {
            throw new InfeasiblePlanException(e.breaches());
        } catch (InputException e) {
            throw new BadInputException(e);
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException input ? new BadInputException(input) : e;
        } finally {
            options.cancellation().detach(stop);
        }
    }
}
