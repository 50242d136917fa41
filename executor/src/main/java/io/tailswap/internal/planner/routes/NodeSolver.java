package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/** Solves the nodes of one goal on one master, and offers every whole solution that turns up to the archive. */
final class NodeSolver {
    private final Network network;
    private final Goal goal;
    private final Archive archive;
    private final Pricing pricing;
    private final MasterProblem master;
    private final double worst;
    private final double firstBound;

    /** Kept so that a root that was interrupted does not have to widen its box all over again. */
    private double rootRadius = 1;

    NodeSolver(Network network, Archive archive, Pricing pricing, Domain domain, WarmStart start) {
        this.network = network;
        this.goal = start.goal();
        this.archive = archive;
        this.pricing = pricing;
        worst = goal.value(network.worst());
        RowLayout layout = new RowLayout(network, goal);
        pricing.restrict(new Restrictions(network, null));
        pricing.setDuals(layout, start.multipliers());
        List<AircraftRoute> cheapest = new ArrayList<>();
        double[] least = pricing.leastPrices(domain, cheapest::add);
        master = new MasterProblem(
                network,
                layout,
                DoubleStream.concat(Arrays.stream(start.multipliers()), Arrays.stream(least))
                        .toArray());
        firstBound =
                master.groundBound(start.multipliers()) + Arrays.stream(least).sum();
        cheapest.forEach(master::add);
        start.routes().forEach(master::add);
        archive.best(goal).ifPresent(best -> best.routes().forEach(master::add));
    }

    /** The bound that the warm start gives before any work. */
    double firstBound() {
        return firstBound;
    }

    /** Values are whole numbers, so a node whose bound is above this holds nothing better than what is known. */
    double cutoff() {
        return archive.best(goal).map(best -> goal.value(best.score()) - 1).orElse(worst) + Goal.ROUNDING;
    }

    Relaxation solve(Node node, int mostRounds, BooleanSupplier stop) {
        Restrictions restrictions = new Restrictions(network, node.decisions());
        master.restrict(restrictions);
        pricing.restrict(restrictions);
        boolean isRoot = node.decisions() == null;
        ColumnGeneration generation = new ColumnGeneration(master, pricing, node, cutoff(), isRoot ? rootRadius : 1);
        Relaxation relaxation = generation.run(mostRounds, stop);
        rootRadius = isRoot ? generation.radius() : rootRadius;
        if (relaxation.isWhole()) {
            archive.offer(network.solution(relaxation.shares().stream()
                    .map(Share::route)
                    .sorted(Comparator.comparingInt(AircraftRoute::tail))
                    .toList()));
        }
        return relaxation;
    }

    /** The node's arcs that can be part of a solution better than the best known, by reduced cost. */
    Domain narrow(Node node, Lagrangian proof) {
        pricing.restrict(new Restrictions(network, node.decisions()));
        pricing.setDuals(master.layout(), proof.multipliers());
        return pricing.narrow(node.domain(), cutoff() - proof.bound());
    }

    List<Candidate> candidates(Relaxation relaxation) {
        return Candidate.of(
                network,
                goal,
                relaxation.shares(),
                master.layout().exchangePrice(relaxation.proof().multipliers()));
    }

    WarmStart warmStart(Relaxation root) {
        return new WarmStart(goal, root.proof().multipliers(), master.basicRoutes());
    }

    /** A count of arithmetic, of which only differences mean anything, since goals share their pricing. */
    long work() {
        return master.work() + pricing.work();
    }
}
