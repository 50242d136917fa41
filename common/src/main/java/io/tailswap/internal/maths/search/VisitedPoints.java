package io.tailswap.internal.maths.search;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.stats.Sample;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The points that a search has evaluated, all on the same replications. Means from different batches can therefore be
 * compared. The drawback is that they share one sampling error, which {@link #extend} reduces.
 */
public final class VisitedPoints {
    /** A {@link Sampler} numbers its replications from 0, so it never uses this child stream. */
    private static final long STREAM = -1;

    private final SearchProblem problem;
    private final Replicator<double[]> replicator;
    private final Map<Key, Visit> visits = new LinkedHashMap<>();
    private int replications;
    private long spent;

    /** A point and what was observed there. */
    public record Visit(double[] point, Sample sample, double mean) {
        Visit(double[] point, Sample sample) {
            this(point, sample, sample.mean());
        }
    }

    public VisitedPoints(SearchProblem problem, Replicator<double[]> replicator, int replications) {
        this.problem = problem;
        this.replicator = replicator;
        this.replications = replications;
    }

    /** The number of replications at each point. */
    public int replications() {
        return replications;
    }

    /** The replications run so far, over all points, including points that were later dropped. */
    public long spent() {
        return spent;
    }

    /** In the order of their first visits. */
    public List<Visit> all() {
        return List.copyOf(visits.values());
    }

    /** The observations at a point, which must have been visited. */
    public Visit at(double[] point) {
        return Objects.requireNonNull(visits.get(new Key(point)));
    }

    /** The first {@code most} distinct points of a stream that have not been visited. */
    public List<double[]> unvisited(Stream<double[]> points, long most) {
        Set<Key> seen = new HashSet<>();
        Predicate<Key> isNew = key -> !visits.containsKey(key) && seen.add(key);
        return points.filter(point -> isNew.test(new Key(point))).limit(most).toList();
    }

    /** Runs {@link #unvisited} points in one batch. */
    public void visit(List<double[]> points) {
        List<Sample> samples = run(points, 0, replications);
        for (int p = 0; p < points.size(); p++) {
            remember(new Visit(points.get(p), samples.get(p)));
        }
    }

    /** Raises the kept points to {@code total} replications in one batch, and drops all other points. */
    public void extend(List<Visit> kept, int total) {
        List<Sample> more = run(kept.stream().map(Visit::point).toList(), replications, total - replications);
        replications = total;
        visits.clear();
        for (int p = 0; p < kept.size(); p++) {
            remember(new Visit(kept.get(p).point(), kept.get(p).sample().followedBy(more.get(p))));
        }
    }

    private void remember(Visit visit) {
        visits.put(new Key(visit.point()), visit);
    }

    private List<Sample> run(List<double[]> points, int first, int count) {
        if (points.isEmpty()) {
            return List.of();
        }
        spent += (long) points.size() * count;
        Replications shared = Replications.common(problem.key(Purpose.SEARCH).child(STREAM), first, count);
        return new Sampler(problem, (batch, fresh) -> replicator.replicate(batch, shared)).common(points, count);
    }

    /** Wraps a point so that it is compared by value. */
    private record Key(double[] point) {
        Key {
            // Adding 0 turns -0.0 into 0.0, which Arrays.equals would tell apart.
            point = point.clone();
            for (int k = 0; k < point.length; k++) {
                point[k] += 0.0;
            }
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && Arrays.equals(point, key.point);
        }

        /**
         * Whole numbers stored as doubles differ only in their high bits, which {@link Arrays#hashCode(double[])} mixes
         * poorly.
         */
        @Override
        public int hashCode() {
            long hash = 0;
            for (double value : point) {
                hash = RandomKey.child(hash, Double.doubleToLongBits(value));
            }
            return Long.hashCode(hash);
        }
    }
}
