package io.tailswap.internal.maths.tuning;

import io.tailswap.internal.maths.design.Vectors;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The Pareto front of two predicted objectives, as a line through its points. They are found by evolution: members of
 * an archive of undominated points are mutated, and a child joins unless it is dominated.
 *
 * <p>The thesis extends the ends of the line upwards and to the right. That attracts runs to points where one objective
 * is at its best and the other is very bad, so here the line is not extended.
 */
final class PredictedFront {
    private static final int CHILDREN_AN_AXIS = 2000;

    /** The smallest distance between consecutive corners of the line, with each objective scaled to a range of 1. */
    private static final double RESOLUTION = 0.01;

    /** Sorted by the first objective, so the second objective is decreasing. */
    private final NavigableMap<Double, Member> archive = new TreeMap<>();

    private final List<double[]> corners = new ArrayList<>();
    private final UnaryOperator<double[]> objectives;
    private final ToDoubleFunction<double[]> violation;
    private double leastViolation = Double.POSITIVE_INFINITY;

    private record Member(double[] position, double[] objectives) {}

    /**
     * Evolves the front.
     *
     * @param objectives of a position, each scaled to range from 0 to 1
     * @param violation of the limits at a position. Only the points that violate least can be on the front.
     */
    PredictedFront(
            ParameterSpace space,
            UnaryOperator<double[]> objectives,
            ToDoubleFunction<double[]> violation,
            SplittableRandom random) {
        this.objectives = objectives;
        this.violation = violation;
        for (int child = 0; child < CHILDREN_AN_AXIS * space.dimension(); child++) {
            // Every fifth child is a random position, to find parts of the front that are far from all members.
            offer(child % 5 == 0 ? space.randomPosition(random) : mutated(parent(random), random));
        }
        corners.add(archive.firstEntry().getValue().objectives());
        for (Member member : archive.values()) {
            if (ParameterSpace.distance(member.objectives(), corners.get(corners.size() - 1)) > RESOLUTION) {
                corners.add(member.objectives());
            }
        }
        corners.add(archive.lastEntry().getValue().objectives());
    }

    /** D: the distance from a position's predicted objectives to the line. */
    double distanceOf(double[] position) {
        double[] point = objectives.apply(position);
        double least = Double.POSITIVE_INFINITY;
        for (int corner = 1; corner < corners.size(); corner++) {
            least = Math.min(least, squaredDistance(point, corners.get(corner - 1), corners.get(corner)));
        }
        return Math.sqrt(least);
    }

    private static double squaredDistance(double[] point, double[] from, double[] to) {
        double alongX = to[0] - from[0];
        double alongY = to[1] - from[1];
        double x = point[0] - from[0];
        double y = point[1] - from[1];
        double length = alongX * alongX + alongY * alongY;
        double share = length == 0 ? 0 : Math.max(0, Math.min(1, (x * alongX + y * alongY) / length));
        x -= share * alongX;
        y -= share * alongY;
        return x * x + y * y;
    }

    /**
     * Chooses a parent uniformly along the front, so that sparse parts are chosen as often as dense ones. The two ends
     * are chosen more often.
     */
    private double[] parent(SplittableRandom random) {
        double width = archive.lastKey() - archive.firstKey();
        double place = archive.firstKey() + width * random.nextDouble(-0.1, 1.1);
        return Objects.requireNonNullElse(archive.floorEntry(place), archive.firstEntry())
                .getValue()
                .position();
    }

    private static double[] mutated(double[] parent, SplittableRandom random) {
        double reach = StrictMath.pow(0.01, random.nextDouble());
        int surely = random.nextInt(parent.length);
        return Vectors.of(
                parent.length,
                k -> k == surely || random.nextInt(parent.length) == 0
                        ? Math.max(0, Math.min(1, parent[k] + random.nextDouble(-reach, reach)))
                        : parent[k]);
    }

    private void offer(double[] position) {
        double violationHere = violation.applyAsDouble(position);
        if (violationHere > leastViolation) {
            return;
        }
        if (violationHere < leastViolation) {
            leastViolation = violationHere;
            archive.clear();
        }
        double[] point = objectives.apply(position);
        Map.Entry<Double, Member> before = archive.floorEntry(point[0]);
        if (before == null || before.getValue().objectives()[1] > point[1]) {
            Iterator<Member> after = archive.tailMap(point[0]).values().iterator();
            while (after.hasNext() && after.next().objectives()[1] >= point[1]) {
                after.remove();
            }
            archive.put(point[0], new Member(position, point));
        }
    }
}
