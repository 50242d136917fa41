package io.tailswap.internal.planner.routes;

import io.tailswap.internal.solver.Parallel;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Each aircraft's own {@link RouteGraph}, of the routes near its cheapest. They are drawn from shortlists, which saves
 * sweeping the whole network each time.
 */
final class AircraftGraphs {
    /** In temperatures, how far above its aircraft's cheapest a route may be and still be in the graph. */
    private static final double REACH = 10;

    /** The same for the shortlist. */
    private static final double SHORTLIST_REACH = 25;

    /** In the whole fleet's graphs. Shortlists may have three times as many. */
    private static final int MOST_EVENTS = 6_000_000;

    /** Each needs arrays as long as the network, for every goal that is open. */
    private static final int MOST_THREADS = 8;

    private final MoveNumbers moves;
    private final Prices prices;
    private final Domain whole;
    private final Screen screen;
    private final List<RouteGraphBuilder> builders;
    private final @Nullable Leaning[] leanings;
    private Domain domain;
    private int[][] shortlists;
    private double[] surveyed = new double[0];
    private double surveyedReach;

    AircraftGraphs(MoveNumbers moves, Prices prices, Domain whole) {
        this.moves = moves;
        this.prices = prices;
        this.whole = whole;
        screen = new Screen(moves.network(), prices, whole);
        builders = Stream.generate(() -> new RouteGraphBuilder(moves, prices))
                .limit(Math.min(MOST_THREADS, Parallel.threads()))
                .toList();
        leanings = new Leaning[whole.events().length];
        domain = whole;
        shortlists = new int[leanings.length][0];
    }

    /** Draws an aircraft towards a route from the next {@link #build} on. */
    void lean(Leaning leaning) {
        leanings[leaning.route().tail()] = leaning;
    }

    Optional<Leaning> leaningOf(int tail) {
        return Optional.ofNullable(leanings[tail]);
    }

    /** Keeps later surveys to the routes that are now within some reach of the cheapest. They then give no bound. */
    void confine(double[] multipliers, double reach) {
        setDuals(multipliers);
        domain = new Domain(nearCheapest(reach));
    }

    void release() {
        domain = whole;
    }

    /** Draws new shortlists, and returns the sum of every aircraft's least price. */
    double survey(double[] multipliers, double temperature) {
        setDuals(multipliers);
        double reach = SHORTLIST_REACH * temperature;
        surveyed = multipliers;
        surveyedReach = reach;
        shortlists = nearCheapest(reach);
        return forEachAircraft((builder, tail) -> builder.leastPrice(tail, shortlists[tail])).stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    /** Whether multipliers have moved so far since the last survey that the shortlists may lack a likely route. */
    boolean areShortlistsStale(double[] multipliers, double temperature) {
        double furthest = IntStream.range(0, surveyed.length)
                .mapToDouble(row -> Math.abs(multipliers[row] - surveyed[row]))
                .max()
                .orElse(0);
        return 4 * furthest > surveyedReach - REACH * temperature;
    }

    /** New graphs from the shortlists, in the order of the fleet. */
    List<RouteGraph> build(double[] multipliers, double temperature) {
        setDuals(multipliers);
        int most = MOST_EVENTS / shortlists.length;
        return forEachAircraft((builder, tail) -> builder.graph(
                tail, builder.nearCheapest(tail, shortlists[tail], REACH * temperature, most), temperature));
    }

    private int[][] nearCheapest(double reach) {
        List<Double> known = forEachAircraft((builder, tail) -> builder.leastPrice(tail, shortlists[tail]));
        int[][] lists = screen.apply(
                domain,
                tail -> known.get(tail)
                        + reach
                        + leaningOf(tail).map(Leaning::mostGain).orElse(0.0));
        return forEachAircraft((builder, tail) ->
                        builder.nearCheapest(tail, lists[tail], reach, 3 * MOST_EVENTS / lists.length))
                .toArray(int[][]::new);
    }

    private void setDuals(double[] multipliers) {
        prices.setDuals(moves.layout(), multipliers);
        builders.forEach(builder -> builder.copyPrices(prices));
    }

    private <T> List<T> forEachAircraft(BiFunction<RouteGraphBuilder, Integer, T> task) {
        return Parallel.map(
                leanings.length,
                builders,
                (builder, tail) -> builder.as(tail, leanings[tail], () -> task.apply(builder, tail)));
    }
}
