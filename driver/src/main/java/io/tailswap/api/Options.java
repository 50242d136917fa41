package io.tailswap.api;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.recovery.run.RunSettings;
import io.tailswap.internal.recovery.run.SelectionConfidence;
import io.tailswap.internal.recovery.run.SimulationOptions;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The choices of a run. It is immutable: each {@code with} method returns a changed copy, or throws an {@link
 * IllegalArgumentException} that says what it accepts.
 */
public final class Options {
    private final PlannerSettings planner;
    private final int replications;
    private final SearchChoices searchChoices;
    private final Master master;
    private final Control control;

    /** A null budget or {@code reroute} means the default. */
    private record SearchChoices(
            Search search,
            Objective objective,
            @Nullable Long budget,
            Variables variables,
            @Nullable Boolean reroute) {}

    /** How the caller follows and cancels a run. */
    private record Control(Consumer<ProgressUpdate> listener, CancellationToken cancellation) {}

    private Options(
            PlannerSettings planner, int replications, SearchChoices searchChoices, Master master, Control control) {
        this.planner = planner;
        this.replications = replications;
        this.searchChoices = searchChoices;
        this.master = master;
        this.control = control;
    }

    /** The defaults of the command line, except that replications run on a thread pool. */
    public static Options defaults() {
        PlannerSettings planner = PlannerSettings.DEFAULTS;
        return new Options(
                planner.withLimits(planner.timeLimit(), RunSettings.PLANS_TO_RECOVER),
                RunSettings.REPLICATIONS,
                new SearchChoices(
                        Searches.named(Searches.DEFAULT, Map.of()), Objective.MEAN, null, Variables.DELAYED, null),
                Master.THREADS,
                new Control(update -> {}, new CancellationToken()));
    }

    /** Sets the seed of all random numbers. */
    public Options withSeed(long seed) {
        return with(planner.withSeed(seed));
    }

    /** Limits the time of the integer program. At the limit it returns the plans that it has found. */
    public Options withTimeLimit(Duration limit) {
        require(limit.compareTo(Duration.ZERO) > 0, "The time limit", limit, "more than 0");
        Duration longest = Duration.ofSeconds(RunSettings.LONGEST_TIME_LIMIT);
        return with(planner.withLimits(limit.compareTo(longest) < 0 ? limit : longest, planner.maxPlans()));
    }

    /** Sets the most plans to find: the cheapest, and others spread over the range of exchanges. */
    public Options withMaxPlans(int maxPlans) {
        require(maxPlans > 0, "The number of plans", maxPlans, "at least 1");
        return with(planner.withLimits(planner.timeLimit(), maxPlans));
    }

    /** Sets the number of simulated days in the final evaluation. */
    public Options withReplications(int replications) {
        require(replications > 0, "The number of replications", replications, "at least 1");
        return new Options(planner, replications, searchChoices, master, control);
    }

    /** Chooses the search that improves delays, and changes any of its settings. docs/search.md lists both. */
    public Options withSearch(String name, Map<String, String> settings) {
        return with(new SearchChoices(
                Searches.named(name, Map.copyOf(settings)),
                searchChoices.objective,
                searchChoices.budget,
                searchChoices.variables,
                searchChoices.reroute));
    }

    /** Sets the replications that each plan's search may spend. */
    public Options withBudget(long budget) {
        require(budget >= 0, "The budget", budget, "at least 0");
        return with(new SearchChoices(
                searchChoices.search, searchChoices.objective, budget, searchChoices.variables, searchChoices.reroute));
    }

    /** Sets what the search and the recommendation minimise: {@code mean}, or a tail such as {@code cvar:0.95}. */
    public Options withObjective(String objective) {
        return with(new SearchChoices(
                searchChoices.search,
                Objective.parse(objective),
                searchChoices.budget,
                searchChoices.variables,
                searchChoices.reroute));
    }

    /** Sets the flights whose delays are searched: those that a plan has {@code delayed}, or {@code all}. */
    public Options withVariables(String which) {
        require(which.equals("delayed") || which.equals("all"), "The choice of variables", which, "delayed or all");
        Variables variables = which.equals("all") ? Variables.ALL : Variables.DELAYED;
        return with(new SearchChoices(
                searchChoices.search, searchChoices.objective, searchChoices.budget, variables, searchChoices.reroute));
    }

    /** Sets whether aircraft are also chosen against simulated days. By default {@code recover} does that, and {@code improve} does not. */
    public Options withRerouting(boolean reroute) {
        return with(new SearchChoices(
                searchChoices.search, searchChoices.objective, searchChoices.budget, searchChoices.variables, reroute));
    }

    /** Runs replications on a Spark master, such as {@code local[*]}, or with {@code none} on a thread pool. */
    public Options withMaster(String url) {
        return new Options(planner, replications, searchChoices, new Master(url), control);
    }

    /**
     * Reports a run's progress to a listener. A run makes one call at a time, from any thread, and waits for it to
     * return. If the listener throws an exception, the run fails with it.
     */
    public Options withProgress(Consumer<ProgressUpdate> listener) {
        return with(new Control(Objects.requireNonNull(listener, "listener"), control.cancellation));
    }

    /** Lets another thread cancel a run through this token. */
    public Options withCancellation(CancellationToken token) {
        return with(new Control(control.listener, Objects.requireNonNull(token, "token")));
    }

    Master master() {
        return master;
    }

    Consumer<ProgressUpdate> listener() {
        return control.listener;
    }

    CancellationToken cancellation() {
        return control.cancellation;
    }

    RunSettings settings() {
        long budget = Objects.requireNonNullElse(
                searchChoices.budget,
                searchChoices.objective.appliedTo(searchChoices.search).defaultBudget());
        return new RunSettings(
                planner,
                new SimulationOptions(
                        planner.seed(),
                        replications,
                        searchChoices.search,
                        searchChoices.objective,
                        budget,
                        searchChoices.variables,
                        SelectionConfidence.DEFAULT,
                        searchChoices.reroute,
                        null));
    }

    private Options with(PlannerSettings changed) {
        return new Options(changed, replications, searchChoices, master, control);
    }

    private Options with(SearchChoices changed) {
        return new Options(planner, replications, changed, master, control);
    }

    private Options with(Control changed) {
        return new Options(planner, replications, searchChoices, master, changed);
    }

    private static void require(boolean holds, String subject, Object value, String range) {
        if (!holds) {
            throw new IllegalArgumentException(subject + " is " + value + ", but must be " + range + ".");
        }
    }
}
