package io.tailswap.api;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.maths.design.Box;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.recovery.run.SimulationOptions;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Runs any of the searches on a simulation of your own. docs/own-simulation.md has an example. */
public final class Minimiser {
    private Minimiser() {}

    /** The names that {@link Options#withSearch} accepts. */
    public static List<String> searches() {
        return Searches.names();
    }

    /**
     * Searches within bounds for the point with the least mean cost, or the least value of another objective. It then
     * estimates the mean at that point from new replications. The result does not depend on the master.
     *
     * @param options only the search, objective, budget, seed, replications and master are used
     * @throws IllegalArgumentException if the bounds or the start are wrong, or Spark cannot be given the simulation
     * @throws SimulationException if a replication fails
     */
    public static Minimum minimise(
            Simulation simulation, double[] lower, double[] upper, double[] start, Options options) {
        Objects.requireNonNull(simulation, "simulation");
        requireBounded(lower, upper, start);
        if (options.master().isSpark()) {
            requireSerialisable(simulation);
        }
        SimulationOptions choices = options.settings().simulation();
        SearchProblem problem = new SearchProblem(
                new Box(lower.clone(), upper.clone()), start.clone(), choices.budget(), choices.seed(), 0);
        try (Cluster cluster = Cluster.start(options.master())) {
            return search(problem, choices, cluster.replicator(new SimulationModel(simulation)));
        } catch (Exception failure) {
            // Spark throws a checked exception of its own without declaring it.
            throw unwrap(failure);
        }
    }

    private static Minimum search(SearchProblem problem, SimulationOptions choices, Replicator<double[]> replicator) {
        SearchResult found = choices.objective().appliedTo(choices.search()).minimise(problem, replicator);
        Replications fresh = Replications.common(problem.key(Purpose.EVALUATION), 0, choices.replications());
        Sample costs =
                Sample.of(replicator.replicate(List.of(found.point()), fresh).objective(0));
        return new MinimumValue(
                Arrays.stream(found.point()).boxed().toList(),
                costs.mean(),
                costs.halfWidth(),
                found.replications(),
                found.stopReason().label());
    }

    private static void requireBounded(double[] lower, double[] upper, double[] start) {
        if (lower.length != start.length || upper.length != start.length) {
            throw new IllegalArgumentException(
                    "There are %s lower bounds, %s upper bounds and %s starting values. Give one of each for every variable."
                            .formatted(lower.length, upper.length, start.length));
        }
        for (int k = 0; k < start.length; k++) {
            if (!Double.isFinite(upper[k] - lower[k]) || lower[k] > upper[k]) {
                throw new IllegalArgumentException(
                        "Variable %s runs from %s to %s, but its bounds must be finite, with the lower first."
                                .formatted(k, lower[k], upper[k]));
            }
            if (!(lower[k] <= start[k] && start[k] <= upper[k])) {
                throw new IllegalArgumentException("Variable %s starts at %s, but must start from %s to %s."
                        .formatted(k, start[k], lower[k], upper[k]));
            }
        }
    }

    /** Checks at once, since Spark would take seconds to start and refuse it. */
    private static void requireSerialisable(Simulation simulation) {
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream())) {
            out.writeObject(simulation);
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "The simulation cannot be sent to Spark: " + e + ". Make all that it holds Serializable. A lambda"
                            + " that uses a field or an instance method holds the whole object around it.",
                    e);
        }
    }

    /** Finds the cause that the user can act on, inside the exceptions that threads and Spark wrap around it. */
    private static RuntimeException unwrap(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SimulationException own) {
                return own;
            }
            // A lambda whose class is missing is reported as an invalid object.
            if (cause instanceof ClassNotFoundException || cause instanceof InvalidObjectException) {
                return new IllegalArgumentException(
                        "Spark's executors cannot load the simulation: " + cause
                                + ". Give them your jar and tailswap.jar, through spark-submit or -Dspark.jars.",
                        failure);
            }
        }
        return failure instanceof RuntimeException unchecked
                ? unchecked
                : new IllegalStateException(failure.getMessage(), failure);
    }
}
