package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Attempt;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Method;
import io.tailswap.internal.planner.network.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Branch and price, started from the nearest goal whose root is solved, or else from the pooled relaxation. */
public final class FastMethod implements Method {
    private final Network network;
    private final Archive archive;
    private final Function<Goal, double[]> firstMultipliers;
    private final Pricing pricing;
    private final Domain domain;
    private final List<WarmStart> starts = new ArrayList<>();

    /** A method that starts from a {@code known} route for each aircraft and from {@code firstMultipliers}. They affect only its speed. */
    public FastMethod(
            Network network, Archive archive, List<AircraftRoute> known, Function<Goal, double[]> firstMultipliers) {
        this.network = network;
        this.archive = archive;
        this.firstMultipliers = firstMultipliers;
        domain = Domain.of(network);
        pricing = new Pricing(network, domain, known);
    }

    @Override
    public Attempt begin(Goal goal) {
        WarmStart start = starts.stream()
                .filter(known -> known.goal().caps().breaks() == goal.caps().breaks())
                .min(Comparator.comparingDouble(known -> known.distanceTo(goal)))
                .map(known -> known.rescaledFor(goal))
                .orElseGet(() -> new WarmStart(goal, firstMultipliers.apply(goal), List.of()));
        return new BranchAndPrice(network, archive, pricing, domain, start, starts::add);
    }

    /** Begins a goal from multipliers that are known to be good for it. */
    public Attempt begin(Goal goal, double[] multipliers) {
        return new BranchAndPrice(
                network, archive, pricing, domain, new WarmStart(goal, multipliers, List.of()), starts::add);
    }
}
