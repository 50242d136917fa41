package io.tailswap.internal.hangar;

import io.tailswap.internal.solver.Deadline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Improves a whole plan, which no window can. It takes a few aircraft whose checks are close in time out of the hangar, and gives each in
 * turn its cheapest path through the room that is left. The change is kept unless it costs more.
 */
final class PlanRepair {
    private static final int TRIES_AN_AIRCRAFT = 100;
    private static final int MOST_REMOVED = 5;

    /** Checks that start this many days from the chosen day are close to it. */
    private static final int REACH = 45;

    /** Far above any other cost, and small enough to leave sums exact. */
    private static final double BARRED = 1e12;

    private final List<PricedNetwork> fleet;
    private final List<CheckNetwork.Stage> firstStages;
    private final BayLoad load;
    private final List<List<Integer>> starts;
    private final SplittableRandom random = new SplittableRandom(1);

    /** It changes the starts, which are by aircraft, and the load that they make. */
    PlanRepair(List<PricedNetwork> fleet, BayLoad load, List<List<Integer>> starts) {
        this.fleet = fleet;
        firstStages = fleet.stream().map(priced -> priced.network().first()).toList();
        this.load = load;
        this.starts = starts;
    }

    void run(Deadline deadline) {
        for (int tries = 0; tries < TRIES_AN_AIRCRAFT * fleet.size() && !deadline.passed(); tries++) {
            int day = anyDay();
            List<Integer> near = new ArrayList<>(IntStream.range(0, fleet.size())
                    .filter(aircraft -> starts.get(aircraft).stream().anyMatch(start -> Math.abs(start - day) <= REACH))
                    .boxed()
                    .toList());
            Collections.shuffle(near, new Random(random.nextLong()));
            replan(near.subList(0, Math.min(near.size(), 1 + random.nextInt(MOST_REMOVED))));
        }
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

    private void replan(List<Integer> removed) {
        double before = costOf(removed);
        List<List<Integer>> old = removed.stream().map(starts::get).toList();
        removed.forEach(aircraft -> set(aircraft, List.of()));
        boolean isSpaced = true;
        for (int aircraft : removed) {
            List<Integer> path = new ArrayList<>();
            fleet.get(aircraft).update(firstStages.get(aircraft), marginalPrice());
            fleet.get(aircraft).follow(firstStages.get(aircraft), stay -> path.add(stay.start()));
            isSpaced &= set(aircraft, path);
        }
        if (!isSpaced || costOf(removed) > before) {
            IntStream.range(0, removed.size()).forEach(index -> set(removed.get(index), old.get(index)));
        }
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

    private double costOf(List<Integer> some) {
        return HangarFigures.of(
                        some.stream()
                                .map(aircraft -> fleet.get(aircraft).network().outlook())
                                .toList(),
                        some.stream().map(starts::get).toList(),
                        load.extraSlots())
                .cost();
    }

    /** What the extra slots cost that a stay would add. */
    private ToDoubleFunction<BayLoad.Stay> marginalPrice() {
        int[] full = new int[load.calendar().length() + 1];
        int[] fullForOverruns = new int[full.length];
        for (int day = 0; day < full.length - 1; day++) {
            boolean isFull = load.freeBays(day) <= 0;
            full[day + 1] = full[day] + (isFull ? 1 : 0);
            fullForOverruns[day + 1] =
                    fullForOverruns[day] + (isFull && load.overrunning(day) < load.overruns() ? 1 : 0);
        }
        return stay -> !load.canStart(stay.start())
                ? BARRED
                : HangarFigures.EXTRA_SLOT
                        * (full[stay.end() + 1]
                                - full[stay.start()]
                                + fullForOverruns[stay.latestEnd() + 1]
                                - fullForOverruns[stay.end() + 1]);
    }
}
