package io.tailswap.internal.hangar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The planner's rule of thumb: the aircraft that is due first takes the start that is cheapest for itself, and so on. */
public final class EarliestDueFirst {
    private EarliestDueFirst() {}

    public static HangarPlan plan(HangarFleet fleet) {
        List<CheckNetwork> networks =
                Outlook.expected(fleet).stream().map(CheckNetwork::new).toList();
        List<CheckNetwork.Stage> stages =
                new ArrayList<>(networks.stream().map(CheckNetwork::first).toList());
        List<List<Integer>> starts = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(networks.size())
                .toList();
        BayLoad load = new BayLoad(fleet.calendar(), 0);
        Queue<Integer> waiting = new PriorityQueue<>(Comparator.<Integer>comparingInt(
                        aircraft -> stages.get(aircraft).clock().due())
                .thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, networks.size()).forEach(waiting::add);
        while (!waiting.isEmpty()) {
            int aircraft = waiting.remove();
            CheckNetwork network = networks.get(aircraft);
            CheckNetwork.Stage stage = stages.get(aircraft);
            network.steps(stage, fleet.calendar().horizon()).stream()
                    .filter(step -> load.canStart(step.stay().start()))
                    .min(Comparator.comparingDouble(step -> costOf(step, load)))
                    .filter(step -> costOf(step, load) < stage.waiting())
                    .ifPresent(step -> {
                        load.add(step.stay());
                        starts.get(aircraft).add(step.stay().start());
                        stages.set(aircraft, network.from(step.next(), 0));
                        waiting.add(aircraft);
                    });
        }
        return new HangarPlan("earliest-due-first", 0, starts, Double.NaN, Double.NaN);
    }

    private static double costOf(CheckNetwork.Step step, BayLoad load) {
        int extra = load.addCounting(step.stay());
        load.remove(step.stay());
        return step.cost() + HangarFigures.EXTRA_SLOT * extra;
    }
}
