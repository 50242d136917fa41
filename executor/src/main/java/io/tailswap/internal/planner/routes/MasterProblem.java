package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.simplex.DualSimplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The linear program that picks one route for each aircraft from those found so far. It has the shared rows, then a
 * row for each aircraft.
 *
 * <p>Each shared row can be bought or sold at a price. That keeps the program feasible whatever is missing or barred,
 * and it confines the row's dual between the two prices.
 */
final class MasterProblem {
    /** Beyond what an aircraft's row allows, so that the row's dual rather than a bound prices a route. */
    private static final double ROUTE_UPPER = 2;

    private static final int MOST_ROUTES_A_ROW = 3;

    private final Network network;
    private final RowLayout layout;
    private final DualSimplex simplex;

    /** A reduced cost above minus this may be no more than the simplex's perturbation. */
    private final double noise;

    // The columns, in the simplex's order.
    private final List<Column> ground;
    private final double[] boxCosts;
    private final List<Member> members = new ArrayList<>();

    private final int firstMember;
    private final Set<AircraftRoute> known = new HashSet<>();
    private Restrictions restrictions;
    private double[] duals;

    private record Member(AircraftRoute route, Column column) {}

    /** A master whose duals start at those given for every row. */
    MasterProblem(Network network, RowLayout layout, double[] startingDuals) {
        this.network = network;
        this.layout = layout;
        ground = layout.groundColumns();
        duals = startingDuals;
        restrictions = new Restrictions(network, null);
        double tolerance = 1e-13 * ground.stream().mapToDouble(Column::cost).reduce(1e6, Math::max);
        noise = 100 * tolerance;
        double[] sides = new double[startingDuals.length];
        Arrays.setAll(sides, row -> row < layout.size() ? layout.rightHandSide(row) : 1);
        simplex = new DualSimplex(sides, startingDuals, tolerance);
        ground.forEach(simplex::add);
        layout.slotSlacks(ground.size()).forEach((row, slack) -> {
            if (Math.abs(startingDuals[row]) < Goal.ROUNDING) {
                simplex.makeBasic(slack, row);
            }
        });
        for (int row = 0; row < layout.size(); row++) {
            simplex.add(Column.single(0, sides[row] + 1, row, 1));
            simplex.add(Column.single(
                    0, sides[row] + network.tasks().size() + network.tails().size(), row, -1));
        }
        boxCosts = new double[2 * layout.size()];
        firstMember = ground.size() + boxCosts.length;
        IntStream.range(0, network.tails().size()).forEach(tail -> add(new AircraftRoute(tail, new int[0])));
    }

    RowLayout layout() {
        return layout;
    }

    void add(AircraftRoute route) {
        if (known.add(route)) {
            Member member = new Member(route, columnOf(route));
            members.add(member);
            simplex.setUpper(simplex.add(member.column()), upperOf(member));
        }
    }

    /** Adds the route if the current duals say that it would lower the optimum. */
    boolean addIfImproving(AircraftRoute route) {
        boolean improving = !known.contains(route) && columnOf(route).reducedCost(duals) < -noise;
        if (improving) {
            add(route);
        }
        return improving;
    }

    void restrict(Restrictions next) {
        restrictions = next;
        for (int task = 0; task < network.tasks().size(); task++) {
            simplex.setUpper(task, groundUpper(task));
        }
        for (int i = 0; i < members.size(); i++) {
            simplex.setUpper(firstMember + i, upperOf(members.get(i)));
        }
    }

    /** Keeps each shared dual within {@code radius} of its entry in {@code centre}. */
    void confine(double[] centre, double radius) {
        for (int i = 0; i < boxCosts.length; i++) {
            boxCosts[i] = radius + (i % 2 == 0 ? centre[i / 2] : -centre[i / 2]);
            simplex.setCost(ground.size() + i, boxCosts[i]);
        }
    }

    /** False if it stopped short of an optimum. */
    boolean solve(BooleanSupplier stop) {
        if (members.size() > MOST_ROUTES_A_ROW * duals.length) {
            purge();
        }
        boolean optimal = simplex.solve(stop) == DualSimplex.Outcome.OPTIMAL;
        duals = simplex.duals();
        return optimal;
    }

    double[] sharedDuals() {
        return Arrays.copyOf(duals, layout.size());
    }

    double value() {
        double value = 0;
        for (int i = 0; i < ground.size(); i++) {
            value += simplex.value(i) * ground.get(i).cost();
        }
        for (int i = 0; i < boxCosts.length; i++) {
            value += simplex.value(ground.size() + i) * boxCosts[i];
        }
        for (int i = 0; i < members.size(); i++) {
            value += simplex.value(firstMember + i) * members.get(i).column().cost();
        }
        return value;
    }

    /** How much the solution buys and sells, which is the rate at which its value would rise with the box's radius. */
    double stabilisationSlack() {
        double sum = 0;
        for (int column = ground.size(); column < firstMember; column++) {
            sum += simplex.value(column);
        }
        return sum;
    }

    /** The routes in use, or none if the solution buys or sells, and so is no solution of the real program. */
    List<Share> shares() {
        if (stabilisationSlack() > Share.TOLERANCE) {
            return List.of();
        }
        return IntStream.range(0, members.size())
                .filter(i -> simplex.value(firstMember + i) > Share.TOLERANCE)
                .mapToObj(i -> new Share(members.get(i).route(), simplex.value(firstMember + i)))
                .toList();
    }

    List<AircraftRoute> basicRoutes() {
        return IntStream.range(0, members.size())
                .filter(i -> simplex.isBasic(firstMember + i))
                .mapToObj(i -> members.get(i).route())
                .toList();
    }

    /** The part of the Lagrangian function that is not routes. Adding each aircraft's least price gives a bound. */
    double groundBound(double[] multipliers) {
        double bound = 0;
        for (int row = 0; row < layout.size(); row++) {
            bound += multipliers[row] * layout.rightHandSide(row);
        }
        for (int i = 0; i < ground.size(); i++) {
            bound += groundUpper(i) * Math.min(0, ground.get(i).reducedCost(multipliers));
        }
        return bound;
    }

    long work() {
        return simplex.work();
    }

    private double groundUpper(int column) {
        return column < network.tasks().size() && !restrictions.maySkip(column)
                ? 0
                : ground.get(column).upper();
    }

    private double upperOf(Member member) {
        return restrictions.allow(member.route()) ? ROUTE_UPPER : 0;
    }

    private Column columnOf(AircraftRoute route) {
        Column.Builder column =
                new Column.Builder().add(layout.size() + route.tail(), 1).add(layout.endRow(network.endOf(route)), 1);
        for (int arc : route.arcs()) {
            layout.addArc(column, network.arcs().get(arc));
        }
        return layout.build(column, network.scoreOf(route), ROUTE_UPPER);
    }

    /** Drops the barred routes and the dearer half of all. Pricing finds again any that turns out to be needed. */
    private void purge() {
        double[] reducedCosts = members.stream()
                .mapToDouble(member -> member.column().reducedCost(duals))
                .toArray();
        double median = Arrays.stream(reducedCosts)
                .sorted()
                .skip(reducedCosts.length / 2)
                .findFirst()
                .orElseThrow();
        BitSet kept = new BitSet();
        kept.set(0, firstMember);
        List<Member> all = List.copyOf(members);
        members.clear();
        for (int i = 0; i < all.size(); i++) {
            Member member = all.get(i);
            boolean needed = simplex.isBasic(firstMember + i) || member.route().arcs().length == 0;
            if (needed || (reducedCosts[i] <= Math.max(median, noise) && upperOf(member) > 0)) {
                kept.set(firstMember + i);
                members.add(member);
            } else {
                known.remove(member.route());
            }
        }
        simplex.retain(kept);
    }
}
