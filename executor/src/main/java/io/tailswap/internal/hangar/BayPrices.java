package io.tailswap.internal.hangar;

import io.tailswap.internal.solver.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Prices for each day's bays and starts, under which aircraft that plan alone come close to fitting the hangar. They are Lagrange
 * multipliers, found by the volume algorithm (Barahona and Anbil 2000). A check is priced as if it ran long.
 */
final class BayPrices {

    /** The weight of the latest paths in the direction. */
    private static final double LEARNING = 0.02;

    /** A step aims at this share above the best bound. */
    private static final double FIRST_STEP = 0.1;

    private static final double LONGEST_STEP = 2;
    private static final double GROWTH = 1.2;
    private static final double SHRINKING = 0.66;
    private static final int PATIENCE = 10;

    private final List<PricedNetwork> fleet;
    private final BayLoad load;
    private final int days;

    /** For the bays of each day, and then for the one start that is allowed in the gap from each day. */
    private double[] prices;

    BayPrices(List<CheckNetwork> networks, BayLoad load) {
        fleet = networks.stream().map(PricedNetwork::new).toList();
        this.load = load;
        days = load.calendar().length();
        prices = new double[2 * days];
    }

    /** Under the present prices. */
    PricedNetwork of(int aircraft) {
        return fleet.get(aircraft);
    }

    /** Improves the prices from a day on, and returns a lower bound on the cost that follows the stages. */
    double improve(List<CheckNetwork.Stage> stages, int from, int steps, Deadline deadline) {
        Arrays.fill(prices, 0, from, 0);
        Arrays.fill(prices, days, days + from, 0);
        double[] direction = new double[prices.length];
        double best = bound(prices, stages, direction);
        double step = FIRST_STEP;
        for (int done = 0, failures = 0; done < steps && !deadline.passed(); done++) {
            double[] trial = moved(direction, step * Math.max(best, HangarFigures.TOLERANCE_DAY));
            double[] excess = new double[prices.length];
            double bound = bound(trial, stages, excess);
            Arrays.setAll(direction, row -> direction[row] + LEARNING * (excess[row] - direction[row]));
            if (bound > best) {
                best = bound;
                prices = trial;
                step = Math.min(LONGEST_STEP, step * GROWTH);
                failures = 0;
            } else if (++failures % PATIENCE == 0) {
                step *= SHRINKING;
            }
        }
        return bound(prices, stages, new double[prices.length]);
    }

    /** The price of a stay for what it takes from checks that start on a day or later. */
    ToDoubleFunction<BayLoad.Stay> from(int day) {
        double[] later = prices.clone();
        Arrays.fill(later, 0, day, 0);
        Arrays.fill(later, days, days + Math.max(0, day - load.calendar().startGap() + 1), 0);
        return priceOfStays(later);
    }

    private double[] moved(double[] direction, double gain) {
        IntPredicate isFree =
                row -> direction[row] > 0 ? row >= days || prices[row] < HangarFigures.EXTRA_SLOT : prices[row] > 0;
        double length = IntStream.range(0, prices.length)
                .filter(isFree)
                .mapToDouble(row -> direction[row] * direction[row])
                .sum();
        double[] moved = new double[prices.length];
        Arrays.setAll(
                moved,
                row -> Math.min(
                        row < days ? HangarFigures.EXTRA_SLOT : Double.MAX_VALUE,
                        Math.max(0, prices[row] + gain * direction[row] / Math.max(1, length))));
        return moved;
    }

    /** Also fills in by how much the cheapest paths overfill each row. */
    private double bound(double[] trial, List<CheckNetwork.Stage> stages, double[] excess) {
        ToDoubleFunction<BayLoad.Stay> price = priceOfStays(trial);
        Arrays.setAll(excess, row -> row < days ? -Math.max(0, load.freeBays(row)) : -1);
        double bound = IntStream.range(0, trial.length)
                .mapToDouble(row -> trial[row] * excess[row])
                .sum();
        for (int aircraft = 0; aircraft < fleet.size(); aircraft++) {
            fleet.get(aircraft).update(stages.get(aircraft), price);
            bound += fleet.get(aircraft).value(stages.get(aircraft), 0);
            fleet.get(aircraft).follow(stages.get(aircraft), stay -> {
                IntStream.rangeClosed(stay.start(), stay.latestEnd()).forEach(day -> excess[day]++);
                IntStream.rangeClosed(firstGap(stay), stay.start()).forEach(day -> excess[days + day]++);
            });
        }
        return bound;
    }

    private ToDoubleFunction<BayLoad.Stay> priceOfStays(double[] rows) {
        double[] sums = new double[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            sums[row + 1] = sums[row] + rows[row];
        }
        return stay -> sums[stay.latestEnd() + 1]
                - sums[stay.start()]
                + sums[days + stay.start() + 1]
                - sums[days + firstGap(stay)];
    }

    private int firstGap(BayLoad.Stay stay) {
        return Math.max(0, stay.start() - load.calendar().startGap() + 1);
    }
}
