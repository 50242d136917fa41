package io.tailswap.internal.hangar;

import io.tailswap.internal.solver.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Improves a whole plan, which no window can. It takes a few aircraft whose checks are close in time out of the hangar, and gives each in
 * turn its cheapest path through the room that is left. Simulated annealing decides whether the change is kept.
 */
final class PlanRepair {
    private static final int TRIES_AN_AIRCRAFT = 500;
    private static final int MOST_REMOVED = 3;

    /** Checks that start this many days from the chosen day are close to it. */
    private static final int REACH = 45;

    /** The share of the tries in which shortages are cheap. */
    private static final double SQUEEZING = 0.7;

    /** In wasted hours, as are the temperatures. */
    private static final double FIRST_SLOT_PRICE = 100;

    /** While shortages are cheap, the temperature is at least this share of a slot's price, so that they can move. */
    private static final double SLOT_HEAT = 0.5;

    /** It falls evenly to 0, in each of the two parts. */
    private static final double FIRST_TEMPERATURE = 200;

    /** The clock hurries a part only once this share of its time is gone, so a small fleet's result does not depend on it. */
    private static final double GRACE = 0.2;

    /** Far above any other cost, and small enough to leave sums exact. */
    private static final double BARRED = 1e12;

    private final List<PricedNetwork> fleet;
    private final List<Outlook> outlooks;
    private final List<CheckNetwork.Stage> firstStages;
    private final Protection protection;
    private final BayLoad load;
    private final List<List<Integer>> starts;
    private final SplittableRandom random = new SplittableRandom(1);
    private double slotPrice = HangarFigures.EXTRA_SLOT;
    private Score score;
    private double bestCost;
    private List<List<Integer>> bestStarts;

    /**
     * What the present plan comes to.
     *
     * @param cost without the other two
     * @param riskedDays on the ground, that waiting might add to a buffered plan
     */
    private record Score(double cost, int extraSlots, int riskedDays) {
        double at(double slotPrice) {
            return cost + slotPrice * (extraSlots + riskedDays);
        }

        double inFull() {
            return cost + HangarFigures.EXTRA_SLOT * extraSlots + HangarFigures.GROUNDED_DAY * riskedDays;
        }
    }

    /** The starts are by aircraft. */
    PlanRepair(List<CheckNetwork> networks, List<List<Integer>> starts, Protection protection) {
        fleet = networks.stream().map(PricedNetwork::new).toList();
        outlooks = networks.stream().map(CheckNetwork::outlook).toList();
        firstStages = networks.stream().map(CheckNetwork::first).toList();
        this.protection = protection;
        this.starts = new ArrayList<>(starts);
        load = BayLoad.of(outlooks, starts, protection.overruns());
        score = scoreUpTo(Double.POSITIVE_INFINITY);
        bestCost = score.inFull();
        bestStarts = starts;
    }

    /** It first lets the plan pass through shortages, at a price that rises. It then polishes the best plan at the true price. */
    void run(Deadline deadline) {
        int tries = TRIES_AN_AIRCRAFT * fleet.size();
        DoubleUnaryOperator cooling = done -> FIRST_TEMPERATURE * (1 - done);
        DoubleUnaryOperator rising =
                done -> FIRST_SLOT_PRICE * Math.pow(HangarFigures.EXTRA_SLOT / FIRST_SLOT_PRICE, done);
        anneal(
                (int) (SQUEEZING * tries),
                deadline.share(SQUEEZING),
                rising,
                done -> Math.max(cooling.applyAsDouble(done), SLOT_HEAT * rising.applyAsDouble(done)));
        IntStream.range(0, fleet.size()).forEach(aircraft -> set(aircraft, bestStarts.get(aircraft)));
        score = scoreUpTo(Double.POSITIVE_INFINITY);
        anneal((int) ((1 - SQUEEZING) * tries), deadline, done -> HangarFigures.EXTRA_SLOT, cooling);
    }

    /** The price and the temperature go by the share that is done, which grows faster if the deadline demands it. */
    private void anneal(int tries, Deadline deadline, DoubleUnaryOperator price, DoubleUnaryOperator temperature) {
        double nanos = deadline.remaining().toNanos();
        for (int tried = 0; tried < tries && !deadline.passed(); tried++) {
            double done =
                    Math.max((double) tried / tries, 1 - deadline.remaining().toNanos() / nanos / (1 - GRACE));
            slotPrice = price.applyAsDouble(done);
            replan(anyNeighbours(), temperature.applyAsDouble(done) * random.nextExponential());
        }
    }

    double bestCost() {
        return bestCost;
    }

    List<List<Integer>> bestStarts() {
        return bestStarts;
    }

    private List<Integer> anyNeighbours() {
        int day = anyDay();
        List<Integer> near = new ArrayList<>(IntStream.range(0, fleet.size())
                .filter(aircraft -> starts.get(aircraft).isEmpty()
                        ? firstStages.get(aircraft).waiting() > 0
                        : starts.get(aircraft).stream().anyMatch(start -> Math.abs(start - day) <= REACH))
                .boxed()
                .toList());
        Collections.shuffle(near, new Random(random.nextLong()));
        return near.subList(0, Math.min(near.size(), 1 + random.nextInt(MOST_REMOVED)));
    }

    /** Half of the time it is a day of shortage, if there is any. */
    private int anyDay() {
        int[] shortages = IntStream.range(0, load.calendar().length())
                .filter(day -> load.extraSlots(day) > 0)
                .toArray();
        return shortages.length > 0 && random.nextBoolean()
                ? shortages[random.nextInt(shortages.length)]
                : random.nextInt(load.calendar().horizon());
    }

    /** Keeps the new paths if they add no more than a sum to the cost. */
    private void replan(List<Integer> removed, double allowance) {
        List<List<Integer>> old = removed.stream().map(starts::get).toList();
        removed.forEach(aircraft -> set(aircraft, List.of()));
        boolean isSpaced = true;
        for (int aircraft : removed) {
            List<Integer> path = new ArrayList<>();
            fleet.get(aircraft).update(firstStages.get(aircraft), marginalPrice(anyOverruns()));
            fleet.get(aircraft).follow(firstStages.get(aircraft), stay -> path.add(stay.start()));
            isSpaced &= set(aircraft, path);
        }
        double limit = score.at(slotPrice) + allowance;
        Score after = isSpaced ? scoreUpTo(limit) : null;
        if (after == null || after.at(slotPrice) > limit) {
            IntStream.range(0, removed.size()).forEach(index -> set(removed.get(index), old.get(index)));
            return;
        }
        score = after;
        if (score.inFull() < bestCost) {
            bestCost = score.inFull();
            bestStarts = List.copyOf(starts);
        }
    }

    /** The tightest path may make others wait too long, so a buffered plan sometimes tries one that leaves more room. */
    private int anyOverruns() {
        return protection.isBuffered() && random.nextBoolean() ? Protection.ALL : protection.overruns();
    }

    /** Returns whether each start keeps its gap from the others. */
    private boolean set(int aircraft, List<Integer> path) {
        CheckNetwork network = fleet.get(aircraft).network();
        List<Integer> old = starts.set(aircraft, path);
        IntStream.range(0, old.size()).forEach(number -> load.remove(network.stay(number, old.get(number))));
        boolean isSpaced = true;
        for (int number = 0; number < path.size(); number++) {
            isSpaced &= load.canStart(path.get(number));
            load.add(network.stay(number, path.get(number)));
        }
        return isSpaced;
    }

    /** It leaves out the risk of waiting if the rest is above a limit already. */
    private Score scoreUpTo(double limit) {
        HangarFigures figures = HangarFigures.of(outlooks, starts, 0);
        Score planned = new Score(figures.cost(), load.extraSlots(), 0);
        if (!protection.isBuffered() || planned.at(slotPrice) > limit) {
            return planned;
        }
        int grounded = new BayQueue(starts, load.extraSlotsByDay()).mostGroundedDays(outlooks);
        return new Score(planned.cost(), planned.extraSlots(), Math.max(0, grounded - figures.groundedDays()));
    }

    /** What the extra slots cost that a stay would add, if so many checks may run long. */
    private ToDoubleFunction<BayLoad.Stay> marginalPrice(int overruns) {
        int[] full = new int[load.calendar().length() + 1];
        int[] fullForOverruns = new int[full.length];
        for (int day = 0; day < full.length - 1; day++) {
            boolean isFull = load.freeBays(day, overruns) <= 0;
            full[day + 1] = full[day] + (isFull ? 1 : 0);
            fullForOverruns[day + 1] = fullForOverruns[day] + (isFull && load.overrunning(day) < overruns ? 1 : 0);
        }
        return stay -> !load.canStart(stay.start())
                ? BARRED
                : slotPrice
                        * (full[stay.end() + 1]
                                - full[stay.start()]
                                + fullForOverruns[stay.latestEnd() + 1]
                                - fullForOverruns[stay.end() + 1]);
    }
}
