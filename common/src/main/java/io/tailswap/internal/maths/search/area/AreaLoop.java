package io.tailswap.internal.maths.search.area;

import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.Sampler;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.Settings;
import io.tailswap.internal.maths.search.StopReason;
import io.tailswap.internal.maths.search.VisitedPoints;
import io.tailswap.internal.maths.search.VisitedPoints.Visit;
import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * One run of AHA or COMPASS. An iteration draws points from the most promising area, runs them in one batch and takes
 * the best. A stage is a run of iterations with the same number of replications at every point.
 */
final class AreaLoop {
    /** These bound the time and memory of a run, however large its budget. */
    private static final int MOST_POINTS = 200;

    private static final int MOST_REPLICATIONS = 1_000_000;

    /** The number of draws per requested point after which an area counts as exhausted. */
    private static final int ATTEMPTS = 20;

    private static final Comparator<Visit> BY_MEAN = Comparator.comparingDouble(Visit::mean);

    private final SearchProblem problem;
    private final Settings settings;
    private final Lattice lattice;
    private final PromisingArea.Shape shape;
    private final VisitedPoints visited;
    private final Sampler fresh;
    private final RandomGenerator random;
    private final List<Incumbent> trace = new ArrayList<>();
    private final Map<String, Integer> counts = new TreeMap<>(Map.of("sampling", 0, "optimality_test", 0));
    private double[] best;
    private double[] combination;

    AreaLoop(
            SearchProblem problem,
            Replicator<double[]> replicator,
            Settings settings,
            Lattice lattice,
            PromisingArea.Shape shape) {
        this.problem = problem;
        this.settings = settings;
        this.lattice = lattice;
        this.shape = shape;
        visited = new VisitedPoints(problem, replicator, settings.count(AreaSettings.FIRST_REPLICATIONS));
        fresh = new Sampler(problem, replicator);
        random = problem.key(Purpose.DESIGN).sequence();
        best = problem.start();
        combination = lattice.nearest(best);
    }

    SearchResult run() {
        StopReason reason = begin() ? search() : StopReason.BUDGET;
        return new SearchResult(best, spent(), reason, trace, counts);
    }

    /** Evaluates the starting point, and moves to the nearest integer point. */
    private boolean begin() {
        double[] whole = lattice.nearest(best);
        List<double[]> points = visited.unvisited(Stream.of(best, whole), 2);
        if (affordablePoints() <= points.size()) {
            return false;
        }
        visited.visit(points);
        trace.add(new Incumbent(best, 0, visited.at(best).mean()));
        moveTo(visited.at(whole));
        return true;
    }

    private StopReason search() {
        while (true) {
            for (int i = 0; i < settings.count(AreaSettings.STAGE_ITERATIONS) && !beatsItsNeighbours(); i++) {
                if (affordablePoints() == 0) {
                    return StopReason.BUDGET;
                }
                iterate();
            }
            if (beatsItsNeighbours() && passesOptimalityTest()) {
                return StopReason.LOCAL_OPTIMUM;
            }
            if (visited.replications() >= MOST_REPLICATIONS) {
                return StopReason.ITERATIONS;
            }
            if (!beginNextStage() && beatsItsNeighbours()) {
                return StopReason.BUDGET;
            }
        }
    }

    private void iterate() {
        counts.merge("sampling", 1, Integer::sum);
        List<double[]> points = draw((int) Math.min(batchSize(), affordablePoints()));
        visited.visit(points);
        double toBeat = visited.at(best).mean();
        List<Visit> better = points.stream()
                .map(visited::at)
                .filter(visit -> visit.mean() < toBeat)
                .sorted(BY_MEAN)
                .toList();
        combination = combine(better);
        better.stream().findFirst().ifPresent(this::moveTo);
    }

    /** Returns at least one point if the best point has an unvisited neighbour. */
    private List<double[]> draw(int size) {
        PromisingArea area = shape.around(best, candidates().map(Visit::point).toList());
        Stream<double[]> draws = Stream.generate(
                        () -> lattice.draw(area, best, settings.get(AreaSettings.FURTHER_STEP), random))
                .limit((long) ATTEMPTS * size);
        Stream<double[]> choices = Stream.concat(Stream.of(combination), draws);
        return visited.unvisited(Stream.concat(choices, lattice.neighbours(best).stream()), size);
    }

    /** Applies the changes of all the better points to the best point. If several change a variable, the first wins. */
    private double[] combine(List<Visit> better) {
        return Vectors.of(
                best.length,
                k -> better.stream()
                        .mapToDouble(visit -> visit.point()[k])
                        .filter(value -> value != best[k])
                        .findFirst()
                        .orElse(best[k]));
    }

    private boolean beatsItsNeighbours() {
        return visited.unvisited(lattice.neighbours(best).stream(), 1).isEmpty();
    }

    /**
     * Whether fresh replications show that no neighbour is better by more than the tolerance. All the comparisons must
     * pass, so the whole test has the same significance level as each of them.
     */
    private boolean passesOptimalityTest() {
        List<double[]> points = new ArrayList<>(List.of(best));
        points.addAll(lattice.neighbours(best));
        int replications = Math.max(settings.count(AreaSettings.TEST_REPLICATIONS), visited.replications());
        if ((long) points.size() * replications > problem.budget() - spent()) {
            return false;
        }
        counts.merge("optimality_test", 1, Integer::sum);
        List<Sample> samples = fresh.common(points, replications);
        double gain = Math.max(0, trace.get(0).estimate() - visited.at(best).mean());
        // Math.nextDown lets an exact tie pass the strict comparison.
        double margin = Math.nextDown(-settings.get(AreaSettings.TOLERANCE) * gain);
        return samples.stream()
                .skip(1)
                .allMatch(neighbour -> MeanDifference.paired(neighbour, samples.get(0))
                        .exceeds(margin, settings.get(AreaSettings.SIGNIFICANCE)));
    }

    /**
     * Gives more replications to the best few points. The others are dropped, so that they can be visited again: they
     * were rejected on too few replications.
     *
     * @return false if the remaining budget is too small for another stage
     */
    private boolean beginNextStage() {
        int replications = (int) Math.ceil(visited.replications() * settings.get(AreaSettings.GROWTH));
        int points = settings.count(AreaSettings.LEAST_POINTS);
        if (2L * points * replications > problem.budget() - spent()) {
            return false;
        }
        Visit current = visited.at(best);
        visited.extend(
                Stream.concat(Stream.of(current), candidates().sorted(BY_MEAN))
                        .distinct()
                        .limit(points)
                        .toList(),
                replications);
        candidates().min(BY_MEAN).ifPresent(this::moveTo);
        return true;
    }

    /** Every visited point, except a starting point that is not an integer point. */
    private Stream<Visit> candidates() {
        return visited.all().stream().filter(visit -> lattice.contains(visit.point()));
    }

    private void moveTo(Visit visit) {
        if (!Arrays.equals(visit.point(), best)) {
            best = visit.point();
            trace.add(new Incumbent(best, spent(), visit.mean()));
        }
    }

    private long batchSize() {
        double share = (double) problem.budget() / settings.count(AreaSettings.BATCHES) / visited.replications();
        return Math.max(settings.count(AreaSettings.LEAST_POINTS), Math.min(MOST_POINTS, Math.round(share)));
    }

    private long affordablePoints() {
        return (problem.budget() - spent()) / visited.replications();
    }

    private long spent() {
        return visited.spent() + fresh.spent();
    }
}
