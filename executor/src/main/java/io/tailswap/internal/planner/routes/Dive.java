package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** Looks for a solution by committing to the likeliest route and solving again, with no going back. */
final class Dive {
    private Dive() {}

    static void from(Node start, Relaxation solved, Network network, NodeSolver solver, BooleanSupplier stop) {
        Set<AircraftRoute> committed = new HashSet<>();
        Node node = start;
        Relaxation relaxation = solved;
        while (true) {
            Optional<AircraftRoute> likeliest = relaxation.shares().stream()
                    .filter(share ->
                            !share.isWhole() && !committed.contains(share.route()) && isFlyable(network, share.route()))
                    .max(Comparator.comparingDouble(Share::value))
                    .map(Share::route);
            if (likeliest.isEmpty()) {
                return;
            }
            committed.add(likeliest.get());
            for (int index : likeliest.get().arcs()) {
                Arc arc = network.arcs().get(index);
                node = node.child(
                                new Question.DoneBy(arc.task(), likeliest.get().tail()), true, 0)
                        .child(new Question.LeavesBy(arc.task(), arc.departure()), true, 0);
            }
            relaxation = solver.solve(node, Integer.MAX_VALUE, stop);
            node = node.after(relaxation);
        }
    }

    /** Pricing does not stop a route from flying one flight at two delays, which only a fraction of it can do. */
    private static boolean isFlyable(Network network, AircraftRoute route) {
        long tasks = Arrays.stream(route.arcs())
                .map(arc -> network.arcs().get(arc).task())
                .distinct()
                .count();
        return tasks > 0 && tasks == route.arcs().length;
    }
}
