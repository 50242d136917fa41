package io.tailswap.internal.hangar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Lists an aircraft's courses through a window. After its first check there, it has another only if that falls due in the window.
 *
 * @param end the first day after the window
 * @param whole the price of a stay, as {@code later} is the part of it that falls after the window
 */
record CourseLister(int end, ToDoubleFunction<BayLoad.Stay> whole, ToDoubleFunction<BayLoad.Stay> later) {
    private static final int MOST_COURSES = 20_000;

    static boolean hasTooMany(CheckNetwork network, CheckNetwork.Stage root, int end) {
        return !addPaths(network, root, end, List.of(), new ArrayList<>());
    }

    /** From the least regret. */
    List<WindowProgram.Course> of(PricedNetwork priced, CheckNetwork.Stage root) {
        List<List<CheckNetwork.Step>> paths = new ArrayList<>();
        addPaths(priced.network(), root, end, List.of(), paths);
        double best = priced.value(root, 0);
        return paths.stream()
                .map(steps -> {
                    double cost =
                            steps.stream().mapToDouble(CheckNetwork.Step::cost).sum()
                                    + priced.value(
                                            steps.isEmpty()
                                                    ? root
                                                    : steps.get(steps.size() - 1)
                                                            .next(),
                                            end);
                    return new WindowProgram.Course(
                            steps, cost + priceOf(steps, later), cost + priceOf(steps, whole) - best);
                })
                .sorted(Comparator.comparingDouble(WindowProgram.Course::regret))
                .toList();
    }

    /** Returns whether they all fit the limit. */
    private static boolean addPaths(
            CheckNetwork network,
            CheckNetwork.Stage stage,
            int end,
            List<CheckNetwork.Step> path,
            List<List<CheckNetwork.Step>> paths) {
        paths.add(path);
        if (!path.isEmpty() && stage.clock().due() >= end) {
            return true;
        }
        for (CheckNetwork.Step step : network.steps(stage, end)) {
            if (paths.size() > MOST_COURSES
                    || !addPaths(
                            network,
                            step.next(),
                            end,
                            Stream.concat(path.stream(), Stream.of(step)).toList(),
                            paths)) {
                return false;
            }
        }
        return true;
    }

    private static double priceOf(List<CheckNetwork.Step> steps, ToDoubleFunction<BayLoad.Stay> price) {
        return steps.stream().map(CheckNetwork.Step::stay).mapToDouble(price).sum();
    }
}
