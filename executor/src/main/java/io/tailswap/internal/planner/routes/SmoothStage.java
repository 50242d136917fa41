package io.tailswap.internal.planner.routes;

import io.tailswap.internal.solver.Lbfgs;
import io.tailswap.internal.solver.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one step of the {@link SmoothDual} minimises: minus the smooth function over fixed graphs, of each multiplier's
 * move. Both are in temperatures. A move beyond a radius is held back, since the graphs lack the routes that it would
 * favour.
 */
final class SmoothStage implements Lbfgs.Objective {
    /** The groups depend on the graphs alone, so that sums are the same on any number of threads. */
    private static final int MOST_GROUPS = 16;

    /** A smaller group is not worth handing to another thread. */
    private static final int LEAST_GROUP_EDGES = 12_000;

    /** The curvature that every move has, which keeps it finite where the function is flat. */
    private static final double PULL = 0.005;

    private static final double LEAST_CURVATURE = 0.1;

    private final List<GraphGroup> groups;
    private final GroundColumns ground;
    private final double[] reducedCosts;
    private final double[] groundValues;
    private final double[] lastValues;
    private final double[] factors;
    private final double radius;

    /** A stage in which the ground columns have these reduced costs, in temperatures, and are drawn to their last values. */
    SmoothStage(
            List<RouteGraph> graphs,
            MoveNumbers moves,
            GroundColumns ground,
            double[] reducedCosts,
            double[] lastValues,
            double radius) {
        this.ground = ground;
        this.reducedCosts = reducedCosts;
        this.lastValues = lastValues;
        this.radius = radius;
        groundValues = new double[lastValues.length];
        factors = new double[moves.layout().size()];
        long size = graphs.stream().mapToLong(RouteGraph::size).sum();

        int count = (int) Math.min(MOST_GROUPS, Math.max(1, Long.highestOneBit(size / LEAST_GROUP_EDGES)));
        // Aircraft of one type use the same moves, so they are kept together.
        List<List<RouteGraph>> members =
                Stream.<List<RouteGraph>>generate(ArrayList::new).limit(count).toList();
        long before = 0;
        for (RouteGraph graph : graphs.stream()
                .sorted(Comparator.comparingInt(RouteGraph::lastMove))
                .toList()) {
            members.get((int) (before * count / size)).add(graph);
            before += graph.size();
        }
        List<List<RouteGraph>> used =
                members.stream().filter(group -> !group.isEmpty()).toList();
        groups = Parallel.map(used.size(), group -> new GraphGroup(used.get(group), moves));
    }

    /** At the last point evaluated. */
    double[] groundValues() {
        return groundValues;
    }

    /** The force with which a move is held back for going beyond the radius. */
    double restraint(double move) {
        return Math.abs(move) > radius ? (move - Math.copySign(radius, move)) * stiffness() : 0;
    }

    double[] inverseCurvatures() {
        Arrays.fill(factors, 1);
        List<double[]> variances = Parallel.map(groups.size(), group -> {
            groups.get(group).spread(factors);
            return groups.get(group).variances();
        });
        double[] curvatures = new double[factors.length];
        variances.forEach(part -> Arrays.setAll(curvatures, row -> curvatures[row] + part[row]));
        for (int i = 0; i < reducedCosts.length; i++) {
            curvatures[ground.rows[i]] +=
                    ground.agilities[i] * reducedCosts[i] < lastValues[i] + 1 ? ground.agilities[i] : 0;
        }
        return Arrays.stream(curvatures)
                .map(curvature -> 1 / (curvature + LEAST_CURVATURE))
                .toArray();
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        double value = 0;
        for (int row = 0; row < point.length; row++) {
            double move = point[row];
            double restraint = restraint(move);
            factors[row] = move == 0 ? 1 : Math.exp(move);
            value += (PULL * move * move + restraint * restraint / stiffness()) / 2 - ground.sides[row] * move;
            gradient[row] = PULL * move + restraint - ground.sides[row];
        }
        Parallel.run(groups.size(), group -> groups.get(group).spread(factors));
        for (GraphGroup group : groups) {
            value += group.addUsage(gradient);
        }
        value += addGround(point, gradient);
        return value;
    }

    /** The ground columns are smoothed by the method of multipliers (Hestenes 1969), which leaves no bias in the end. */
    private double addGround(double[] point, double[] gradient) {
        double value = 0;
        for (int i = 0; i < reducedCosts.length; i++) {
            double reducedCost = reducedCosts[i] - ground.signs[i] * point[ground.rows[i]];
            double wanted = lastValues[i] - ground.agilities[i] * reducedCost;
            double taken = wanted < 0 ? 0 : wanted > ground.uppers[i] ? ground.uppers[i] : wanted;
            groundValues[i] = taken;
            value -=
                    reducedCost * taken + (taken - lastValues[i]) * (taken - lastValues[i]) / (2 * ground.agilities[i]);
            gradient[ground.rows[i]] += ground.signs[i] * taken;
        }
        return value;
    }

    private double stiffness() {
        return Math.max(1, 2 / radius);
    }
}
