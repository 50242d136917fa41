package io.tailswap.internal.planner.routes;

import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.planner.network.Tail;
import io.tailswap.internal.planner.network.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each arc adds to the reduced cost of a route under one set of multipliers, in arrays that a sweep can read
 * quickly. An arc's price is a part of its own plus a part for its task, which depends on who does it.
 */
final class Prices {
    /** The price of what is not allowed. */
    static final double BARRED = Double.POSITIVE_INFINITY;

    // By arc.
    final int[] origins;
    final int[] destinations;
    final int[] readyBy;

    /**
     * By arc, the aircraft that is singled out can take it if its {@code readyForAny} is at most this. That is its {@code readyBy},
     * except on the arcs of short turns.
     */
    final int[] latestReady;

    final int[] tasks;
    final double[] ofArc;

    /** By task, for the aircraft that is singled out, or else for one that owns none. */
    final double[] ofTask;

    /** By type and airport, for ending the day there. */
    final double[] ofEnd;

    private final Network network;
    private final int[][] arcsOfTask;
    private final int[][] ownTasks;

    /** By task, what it costs any other aircraft more than its owner. */
    private final double[] surcharges;

    /** By aircraft, the arcs that only a short turn of its own lets it take. */
    private final int[][] shortTurnArcs;

    private Restrictions restrictions;
    private @Nullable RowLayout pricedLayout;
    private double[] duals = new double[0];

    Prices(Network network) {
        this.network = network;
        List<Arc> arcs = network.arcs();
        origins = arcs.stream().mapToInt(Arc::origin).toArray();
        destinations = arcs.stream().mapToInt(Arc::destination).toArray();
        readyBy = arcs.stream().mapToInt(Arc::readyBy).toArray();
        latestReady = arcs.stream().mapToInt(this::usualLatestReady).toArray();
        tasks = arcs.stream().mapToInt(Arc::task).toArray();
        ofArc = new double[arcs.size()];
        ofTask = new double[network.tasks().size()];
        ofEnd = new double[network.types() * network.airports()];
        surcharges = new double[ofTask.length];
        arcsOfTask = groups(arcs.size(), ofTask.length, arc -> tasks[arc]);
        ownTasks = groups(
                ofTask.length,
                network.tails().size(),
                task -> network.tasks().get(task).owner());
        shortTurnArcs = new int[ownTasks.length][];
        Arrays.setAll(
                shortTurnArcs,
                tail -> Arrays.stream(ownTasks[tail])
                        .flatMap(task -> Arrays.stream(arcsOfTask[task]))
                        .filter(arc ->
                                latestReady[arc] < network.tails().get(tail).readyForAny()
                                        && network.allows(tail, arcs.get(arc)))
                        .toArray());
        restrictions = new Restrictions(network, null);
    }

    /** Prices that another thread can change, once it has taken a {@link #copy}. */
    Prices(Prices other) {
        network = other.network;
        origins = other.origins;
        destinations = other.destinations;
        readyBy = other.readyBy;
        tasks = other.tasks;
        arcsOfTask = other.arcsOfTask;
        ownTasks = other.ownTasks;
        shortTurnArcs = other.shortTurnArcs;
        latestReady = other.latestReady.clone();
        ofArc = new double[other.ofArc.length];
        ofTask = new double[other.ofTask.length];
        ofEnd = new double[other.ofEnd.length];
        surcharges = new double[other.surcharges.length];
        restrictions = other.restrictions;
    }

    void copy(Prices original) {
        System.arraycopy(original.ofArc, 0, ofArc, 0, ofArc.length);
        System.arraycopy(original.ofTask, 0, ofTask, 0, ofTask.length);
        System.arraycopy(original.ofEnd, 0, ofEnd, 0, ofEnd.length);
        System.arraycopy(original.surcharges, 0, surcharges, 0, surcharges.length);
        restrictions = original.restrictions;
        pricedLayout = original.pricedLayout;
        duals = original.duals;
    }

    void restrict(Restrictions next) {
        Restrictions last = restrictions;
        restrictions = next;
        for (int task = 0; task < ofTask.length && pricedLayout != null; task++) {
            if (!next.hasSameDepartures(last, task)) {
                priceArcs(pricedLayout, task);
            }
        }
    }

    /** Sets the prices, and returns a count of the arithmetic. */
    long setDuals(RowLayout layout, double[] newDuals) {
        duals = newDuals;
        boolean arcsChange = !layout.equals(pricedLayout) || layout.pricesArcsByDuals();
        pricedLayout = layout;
        double exchangePrice = layout.exchangePrice(duals);
        double breakPrice = layout.breakPrice(duals);
        for (int task = 0; task < ofTask.length; task++) {
            Task priced = network.tasks().get(task);
            surcharges[task] = (priced.hasOwner() ? exchangePrice : 0) + (priced.isLocked() ? breakPrice : 0);
            ofTask[task] = usualPrice(task);
            if (arcsChange) {
                priceArcs(layout, task);
            }
        }
        Arrays.setAll(ofEnd, position -> -duals[layout.endRow(position)]);
        return 5L * (arcsChange ? ofArc.length : ofTask.length);
    }

    /** Makes {@link #ofTask} this aircraft's until {@link #release}. */
    void singleOut(int tail) {
        for (int arc : shortTurnArcs[tail]) {
            latestReady[arc] = Integer.MAX_VALUE;
        }
        for (int task : restrictions.reservedTasks(tail)) {
            ofTask[task] = priceForOthers(task);
        }
        for (int task : ownTasks[tail]) {
            ofTask[task] = ofTask[task] == BARRED ? BARRED : -duals[task];
        }
        for (int task : restrictions.barredTasks(tail)) {
            ofTask[task] = BARRED;
        }
    }

    void release(int tail) {
        for (int arc : shortTurnArcs[tail]) {
            latestReady[arc] = usualLatestReady(network.arcs().get(arc));
        }
        restrictions.reservedTasks(tail).forEach(task -> ofTask[task] = usualPrice(task));
        restrictions.barredTasks(tail).forEach(task -> ofTask[task] = usualPrice(task));
        for (int task : ownTasks[tail]) {
            ofTask[task] = usualPrice(task);
        }
    }

    /** The least that a task open to all can cost any aircraft, its owner included. */
    double leastOfTask(int task) {
        return ofTask[task] - Math.max(0, surcharges[task]);
    }

    /** Whether {@link #leastOfTask} holds for this aircraft, which it does unless some task is reserved for it. */
    boolean isOrdinary(int tail) {
        return restrictions.reservedTasks(tail).isEmpty();
    }

    private int usualLatestReady(Arc arc) {
        return network.isPartOfShortTurn(arc) ? Integer.MIN_VALUE : arc.readyBy();
    }

    private double usualPrice(int task) {
        return restrictions.onlyTail(task) == Restrictions.ANYONE ? priceForOthers(task) : BARRED;
    }

    private double priceForOthers(int task) {
        return surcharges[task] - duals[task];
    }

    private void priceArcs(RowLayout layout, int task) {
        for (int index : arcsOfTask[task]) {
            Arc arc = network.arcs().get(index);
            ofArc[index] = restrictions.allowsDeparture(task, arc.departure()) ? layout.price(arc, duals) : BARRED;
        }
    }

    private static int[][] groups(int items, int groups, IntUnaryOperator groupOf) {
        Map<Integer, List<Integer>> members =
                IntStream.range(0, items).boxed().collect(Collectors.groupingBy(groupOf::applyAsInt));
        return IntStream.range(0, groups)
                .mapToObj(group -> members.getOrDefault(group, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** Fills an array by place with what it costs an aircraft to end the day there. It can end only at an airport. */
    void copyEndPrices(Tail tail, double[] byPlace) {
        System.arraycopy(ofEnd, network.typeAtAirport(tail.endType(), 0), byPlace, 0, network.airports());
        Arrays.fill(byPlace, network.airports(), byPlace.length, BARRED);
    }
}
