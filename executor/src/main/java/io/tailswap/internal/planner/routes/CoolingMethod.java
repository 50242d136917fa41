package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Archive;
import io.tailswap.internal.planner.network.Caps;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RouteRepair;
import io.tailswap.internal.planner.network.Score;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.solver.Deadline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Bounds and solutions for networks on which a simplex is too slow, from a {@link SmoothDual} whose temperature falls.
 * Its bounds are near the linear program's, and it proves nothing beyond them. It serves goals of least cost.
 */
public final class CoolingMethod {
    /** Where the cap on exchanges binds, the first temperature is this share of the guess at an exchange's price. */
    private static final double TEMPERATURE_BY_PRICE = 0.1;

    private final Network network;
    private final Archive archive;
    private final Prices prices;
    private final Domain whole;
    private final RouteRepair repair;

    /** Stays that no route can do twice. Their best multiplier is the fine, which leaves them to their aircraft. */
    private final List<Integer> singleStays;

    /** By the cap on breaks. */
    private final Map<Integer, PooledDescent> pooled = new HashMap<>();

    private @Nullable Cooling first;

    public CoolingMethod(Network network, Archive archive) {
        this.network = network;
        this.archive = archive;
        prices = new Prices(network);
        whole = Domain.of(network);
        repair = new RouteRepair(network);
        singleStays = network.arcs().stream()
                .filter(arc -> !network.taskOf(arc).isFlight())
                .collect(Collectors.groupingBy(Arc::task, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(arcs -> arcs.getValue() == 1)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The bound of a goal if aircraft of a class are interchangeable, as far as it is known by the deadline. */
    public double pooledBound(Goal goal, Deadline deadline) {
        PooledDescent descent = pooledFor(goal);
        descent.run(deadline);
        return descent.leastCost() * (double) goal.perCost();
    }

    /** Begins a goal from where {@link #pooledBound} has got to. */
    public Cooling begin(Goal goal) {
        PenalisedProblem problem = new PenalisedProblem(network, goal);
        PooledDescent start = pooledFor(goal);
        double price = exchangePrice(goal);
        double temperature = Math.max(start.temperatureFor(goal), TEMPERATURE_BY_PRICE * price);
        double[] multipliers = start.multipliersFor(goal);

        singleStays.forEach(task -> multipliers[task] = problem.fine());
        multipliers[problem.layout.exchangeRow()] = -Math.max(price, SmoothDual.LEAST_EXCHANGE_PRICE * temperature);
        Supplier<AircraftGraphs> graphs = () -> new AircraftGraphs(problem.moves, prices, whole);
        Descent descent = new Descent(
                problem,
                new Descent.Start(new SmoothDual(problem, multipliers), temperature),
                graphs.get(),
                start.leastCost() * (double) goal.perCost());
        Cooling cooling = new Cooling(problem, descent, graphs, repair, archive);
        first = first == null ? cooling : first;
        return cooling;
    }

    /**
     * Multipliers for a goal of fewest breaks, if a goal of least cost has been begun. Those of its multipliers that have
     * risen to the fine mark rules that cannot all be kept, and by themselves they often prove it.
     */
    public Optional<double[]> multipliersForBreaks(Goal goal) {
        return Optional.ofNullable(first)
                .map(cooling -> Arrays.stream(cooling.multipliersInFines())
                        .map(fines -> Math.rint(fines) * (double) goal.perBreak())
                        .toArray());
    }

    private PooledDescent pooledFor(Goal goal) {
        return pooled.computeIfAbsent(
                goal.caps().breaks(), breaks -> new PooledDescent(new PenalisedProblem(network, goal), prices));
    }

    /** A guess at what one more exchange is worth: the slope, at the cap, of the lower hull of the solutions known. */
    private double exchangePrice(Goal goal) {
        int cap = goal.caps().exchanges();
        List<Score> known = archive.within(new Caps(goal.caps().breaks(), Caps.NONE, Caps.NONE)).stream()
                .map(Solution::score)
                .toList();
        double lowest = Double.POSITIVE_INFINITY;
        double price = 0;
        for (Score fewer : known) {
            for (Score more : known) {
                if (fewer.exchanges() <= cap && cap < more.exchanges()) {
                    double slope = (double) (fewer.cost() - more.cost()) / (more.exchanges() - fewer.exchanges());
                    double atCap = fewer.cost() - slope * (cap + 0.5 - fewer.exchanges());
                    price = atCap < lowest ? slope : price;
                    lowest = Math.min(lowest, atCap);
                }
            }
        }
        return Math.max(0, price) * (double) goal.perCost();
    }
}
