package io.tailswap.internal.hangar;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** An aircraft's cheapest path from each stage, when bays and starts have prices. */
final class PricedNetwork {
    private final CheckNetwork network;
    private final int horizon;

    /** By check and start, the price of the stay. */
    private final double[][] prices;

    /** By check, level and day: the cheapest way on, over the starts of a run of 2^level days, less the hours before the start. */
    private final double[][][] cheapest;

    PricedNetwork(CheckNetwork network) {
        this.network = network;
        horizon = network.outlook().calendar().horizon();
        prices = new double[network.checks()][horizon];
        cheapest = new double[network.checks()][levelOf(horizon) + 1][horizon];
    }

    CheckNetwork network() {
        return network;
    }

    /** Prices all that can follow a stage. */
    void update(CheckNetwork.Stage root, ToDoubleFunction<BayLoad.Stay> price) {
        for (int number = network.checks() - 1; number >= root.number(); number--) {
            double[][] levels = cheapest[number];
            for (int start = root.earliest(); start < horizon; start++) {
                levels[0][start] = Double.POSITIVE_INFINITY;
                if (network.canStart(number, start)) {
                    prices[number][start] = price.applyAsDouble(network.stay(number, start));
                    levels[0][start] = prices[number][start]
                            + value(network.usualStageAfter(number, start), 0)
                            - network.outlook().hoursBefore(start);
                }
            }
            for (int level = 1, half = 1; level < levels.length; level++, half *= 2) {
                for (int start = root.earliest(); start + 2 * half <= horizon; start++) {
                    double left = levels[level - 1][start];
                    double right = levels[level - 1][start + half];
                    levels[level][start] = left < right ? left : right;
                }
            }
        }
    }

    /** The cost and prices of the cheapest way on from a stage, with no start before a day. */
    double value(CheckNetwork.Stage stage, int from) {
        double best = stage.waiting();
        int first = Math.max(from, stage.earliest());
        if (first <= stage.due()) {
            int level = levelOf(stage.due() - first + 1);
            double[] runs = cheapest[stage.number()][level];
            best = Math.min(best, stage.hours() + Math.min(runs[first], runs[stage.due() + 1 - (1 << level)]));
        }
        for (CheckNetwork.Step step : stage.late()) {
            double own = step.cost() + prices[stage.number()][step.stay().start()];
            if (own < best && step.stay().start() >= from) {
                best = Math.min(best, own + value(step.next(), 0));
            }
        }
        return best;
    }

    /** Gives each stay of the cheapest way on to an action. */
    void follow(CheckNetwork.Stage stage, Consumer<BayLoad.Stay> action) {
        CheckNetwork.Step best = null;
        double least = stage.waiting();
        int bestStart = -1;
        for (int start = stage.earliest(); start <= stage.due(); start++) {
            if (stage.hours() + cheapest[stage.number()][0][start] < least) {
                least = stage.hours() + cheapest[stage.number()][0][start];
                bestStart = start;
            }
        }
        for (CheckNetwork.Step step : stage.late()) {
            double value = step.cost() + prices[stage.number()][step.stay().start()] + value(step.next(), 0);
            if (value < least) {
                least = value;
                best = step;
            }
        }
        if (best != null) {
            action.accept(best.stay());
            follow(best.next(), action);
        } else if (bestStart >= 0) {
            action.accept(network.stay(stage.number(), bestStart));
            follow(network.usualStageAfter(stage.number(), bestStart), action);
        }
    }

    private static int levelOf(int days) {
        return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(days);
    }
}
