package io.tailswap.internal.maths.search.gp;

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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One run of the learning trust region. All points of the model share their replications. A step is tested on fresh
 * replications, so that the model's sampling error does not bias the test.
 */
final class LearningLoop {
    /** Each of the two points in a test has this many times the replications of a point of the model. */
    private static final int TEST_FACTOR = 2;

    /** The greatest distance of a model point from the centre, in radii. */
    private static final double MODEL_REACH = 2.5;

    /** It bounds the memory of a run, however large its budget. */
    private static final int MOST_REPLICATIONS = 100_000;

    private final SearchProblem problem;
    private final Settings settings;
    private final int dimension;
    private final VisitedPoints visited;
    private final Sampler fresh;
    private final List<Incumbent> trace = new ArrayList<>();
    private double[] centre;
    private double[] lastCandidate;
    private double radius;
    private double level;
    private boolean needsMoreReplications;
    private int iterations;

    LearningLoop(SearchProblem problem, Replicator<double[]> replicator, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        dimension = problem.box().dimension();
        int replications = Math.max(settings.count(GpSettings.LEAST_REPLICATIONS), evenShare(problem.budget()));
        visited = new VisitedPoints(problem, replicator, replications);
        fresh = new Sampler(problem, replicator);
        centre = problem.start();
        lastCandidate = centre;
        radius = settings.get(GpSettings.FIRST_RADIUS);
        level = settings.get(GpSettings.SIGNIFICANCE);
    }

    SearchResult run() {
        StopReason reason = search();
        return new SearchResult(centre, spent(), reason, trace, Map.of("model", iterations));
    }

    private StopReason search() {
        if (2 * dimension + 2 > settings.count(GpSettings.MAX_POINTS)) {
            return StopReason.MODEL_TOO_LARGE;
        }
        while (iterations < settings.count(GpSettings.MAX_ITERATIONS)) {
            if (radius < settings.get(GpSettings.LEAST_RADIUS)) {
                return StopReason.RESOLUTION;
            }
            Region region = new Region(problem.box(), centre, radius);
            if (needsMoreReplications || evenShare(problem.budget() - spent()) >= raisedReplications()) {
                raiseReplications(region);
            }
            if (!completeGeometry(region)) {
                return StopReason.BUDGET;
            }
            iterations++;
            testStep(Proposal.of(region, modelPoints(region)));
        }
        return StopReason.ITERATIONS;
    }

    /**
     * Adds replications to the nearby points and drops the others, unless too little budget would remain for an
     * iteration.
     */
    private void raiseReplications(Region region) {
        needsMoreReplications = false;
        int raised = raisedReplications();
        List<Visit> kept = within(region, settings.get(GpSettings.REACH));
        long cost = (long) kept.size() * (raised - visited.replications()) + (long) pointsPerIteration() * raised;
        if (raised <= MOST_REPLICATIONS && cost <= problem.budget() - spent()) {
            visited.extend(kept, raised);
        }
    }

    private int raisedReplications() {
        return (int) Math.ceil(visited.replications() * settings.get(GpSettings.GROWTH));
    }

    /** The replications per point that spread an allowance evenly over the remaining iterations. */
    private int evenShare(long allowance) {
        int left = settings.count(GpSettings.MAX_ITERATIONS) - iterations;
        return (int) Math.min(MOST_REPLICATIONS, allowance / left / pointsPerIteration());
    }

    /** Evaluates the points that the model lacks. Returns false if the budget does not cover them and one test. */
    private boolean completeGeometry(Region region) {
        List<double[]> known = within(region, settings.get(GpSettings.REACH)).stream()
                .map(Visit::point)
                .toList();
        List<double[]> points = visited.unvisited(
                Stream.concat(Stream.of(centre, lastCandidate), GeometryCheck.missingPoints(region, known).stream()),
                Long.MAX_VALUE);
        if ((points.size() + 2L * TEST_FACTOR) * visited.replications() > problem.budget() - spent()) {
            return false;
        }
        visited.visit(points);
        if (trace.isEmpty()) {
            trace.add(new Incumbent(centre, 0, visited.at(centre).mean()));
        }
        return true;
    }

    /** The nearest points, up to πmax = 4d + 2. */
    private List<Visit> modelPoints(Region region) {
        return within(region, MODEL_REACH).stream()
                .limit(Math.min(4L * dimension + 2, settings.count(GpSettings.MAX_POINTS)))
                .toList();
    }

    /** The ratio test, the significance test and the update. */
    private void testStep(Proposal proposal) {
        if (!(proposal.gain() > 0)) {
            shrink();
            return;
        }
        lastCandidate = proposal.point();
        List<Sample> samples = fresh.common(List.of(centre, lastCandidate), TEST_FACTOR * visited.replications());
        MeanDifference gain = MeanDifference.paired(samples.get(0), samples.get(1));
        double ratio = gain.estimate() / proposal.gain();
        double acceptRatio = settings.get(GpSettings.ACCEPT_RATIO);
        if (ratio < acceptRatio) {
            shrink();
        } else if (gain.exceeds(acceptRatio * acceptRatio * proposal.gain(), level)) {
            accept(samples.get(1).mean(), ratio);
        } else {
            needsMoreReplications = true;
        }
    }

    private void accept(double estimate, double ratio) {
        centre = lastCandidate;
        trace.add(new Incumbent(centre, spent(), estimate));
        level *= settings.get(GpSettings.SIGNIFICANCE_DECAY);
        if (ratio >= settings.get(GpSettings.GROW_RATIO)) {
            radius = Math.min(radius * settings.get(GpSettings.GROW), settings.get(GpSettings.LARGEST_RADIUS));
        }
    }

    private void shrink() {
        radius *= settings.get(GpSettings.SHRINK);
        needsMoreReplications = radius < settings.get(GpSettings.SMALL_RADIUS);
    }

    /** The visited points within some radii of the centre, nearest first. */
    private List<Visit> within(Region region, double radii) {
        return visited.all().stream()
                .filter(visit -> region.distanceTo(visit.point()) <= radii)
                .sorted(Comparator.comparingDouble(visit -> region.distanceTo(visit.point())))
                .toList();
    }

    /** The most that an iteration can cost, in points of the model: the axes, the centre, a candidate and a test. */
    private int pointsPerIteration() {
        return 2 * dimension + 2 + 2 * TEST_FACTOR;
    }

    private long spent() {
        return visited.spent() + fresh.spent();
    }
}
