package io.tailswap.api;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.data.scenarios.PlansReader;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.recovery.run.GivenPlans;
import io.tailswap.internal.recovery.run.Pipeline;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.Stop;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.BiFunction;

/** The jobs of the command line, with the same results. Each call returns when its work is done, and prints nothing. */
public final class Tailswap {
    private Tailswap() {}

    /** Finds plans, improves their delays, and simulates what each is likely to cost. */
    public static Result recover(Scenario scenario, Options options) {
        RunSettings settings = options.settings();
        Provenance provenance =
                scenario.provenance("recover", settings, Set.of(Phase.PLAN, Phase.IMPROVE, Phase.EVALUATE));
        return run(
                scenario,
                settings,
                provenance,
                (pipeline, cluster) -> pipeline.recover(settings.planner(), settings.simulation(), cluster));
    }

    /** Simulates the baselines alone: {@code no-action} and {@code controller}. */
    public static Result evaluate(Scenario scenario, Options options) {
        RunSettings settings = options.settings();
        return evaluate(
                scenario, List.of(), settings, scenario.provenance("evaluate", settings, Set.of(Phase.EVALUATE)));
    }

    /**
     * Simulates given plans beside the baselines.
     *
     * @param plans a file in the form of plans.csv
     * @throws BadInputException if the file cannot be read or understood
     * @throws InfeasiblePlanException if a plan cannot be flown
     */
    public static Result evaluate(Scenario scenario, Path plans, Options options) {
        RunSettings settings = options.settings();
        Provenance provenance = scenario.provenance("evaluate", settings, Set.of(Phase.EVALUATE));
        return evaluate(scenario, read(plans, scenario, provenance), settings, provenance);
    }

    private static Result evaluate(
            Scenario scenario, List<NamedPlan> plans, RunSettings settings, Provenance provenance) {
        GivenPlans given = new GivenPlans(scenario.schedule(), plans);
        return run(
                scenario,
                settings,
                provenance,
                (pipeline, cluster) -> pipeline.evaluate(given, settings.simulation(), cluster));
    }

    /** Reads a plans file, and notes it in the provenance. */
    private static List<NamedPlan> read(Path file, Scenario scenario, Provenance provenance) {
        try {
            PlansReader.Loaded given = scenario.readPlans(file);
            given.warnings().forEach(warning -> provenance.warnings().add(warning.toString()));
            provenance.settings().put("plans", file.toString());
            provenance.checksums().put("--plans", given.checksum());
            return given.plans();
        } catch (InputException e) {
            throw new BadInputException(e);
        }
    }

    private static Result run(
            Scenario scenario,
            RunSettings settings,
            Provenance provenance,
            BiFunction<Pipeline, Cluster, RunResult> job) {
        Timings timings = new Timings();
        try (Cluster cluster = Cluster.start(settings.master(), timings.start(Phase.CLUSTER_START))) {
            Pipeline pipeline = new Pipeline(scenario.schedule(), timings, Progress.NONE, new Stop());
            RunResult found = job.apply(pipeline, cluster);
            return new Result(scenario.schedule(), found, provenance, timings);
        } catch (io.tailswap.internal.recovery.run.BrokenRulesException e) {
            throw new InfeasiblePlanException(e.breaches());
        } catch (InputException e) {
            throw new BadInputException(e);
        } catch (CompletionException e) {
            throw e.getCause() instanceof InputException input ? new BadInputException(input) : e;
        }
    }
}
