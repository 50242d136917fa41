package io.tailswap.internal.hangar;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Solver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans a window of days, commits its first half, and moves on. Each window sees the rest of the horizon through {@link BayPrices}. */
public final class RollingHorizon {
    /** In days on which a check could start. */
    private static final int WINDOW = 80;

    private static final int MOST_COURSES = 1200;
    private static final int LEAST_COURSES = 10;
    private static final int FIRST_PRICING = 600;
    private static final int LATER_PRICING = 120;

    private final HangarCalendar calendar;
    private final List<CheckNetwork> networks;
    private final BayLoad load;
    private final BayPrices prices;
    private final List<CheckNetwork.Stage> stages;
    private final List<List<Integer>> starts;
    private int from;
    private double shortfall;

    private RollingHorizon(HangarCalendar calendar, List<Outlook> outlooks, int overruns) {
        this.calendar = calendar;
        networks = outlooks.stream().map(CheckNetwork::new).toList();
        load = new BayLoad(calendar, overruns);
        prices = new BayPrices(networks, load);
        stages = new ArrayList<>(networks.stream().map(CheckNetwork::first).toList());
        starts = new ArrayList<>(Stream.<List<Integer>>generate(ArrayList::new)
                .limit(networks.size())
                .toList());
    }

    /** Checks that fit when any so many run long. With any, it also allows for heavier flying. */
    static HangarDraft draft(HangarFleet fleet, int overruns, Solver solver, Deadline deadline) {
        RollingHorizon rolling = new RollingHorizon(
                fleet.calendar(), overruns == 0 ? Outlook.expected(fleet) : Outlook.cautious(fleet), overruns);
        double bound = rolling.prices.improve(rolling.stages, 0, FIRST_PRICING, deadline.share(1.0 / 3));
        while (rolling.from < fleet.calendar().horizon()) {
            rolling.planWindow(solver, deadline);
        }
        return new HangarDraft(rolling.networks, rolling.starts, rolling.shortfall, bound);
    }

    /** A lower bound on the cost of any plan for a future that is known in advance. */
    public static double boundWithHindsight(HangarFleet fleet, RandomKey future, Deadline deadline) {
        RollingHorizon rolling = new RollingHorizon(fleet.calendar(), Outlook.sampled(fleet, future), 0);
        return rolling.prices.improve(rolling.stages, 0, FIRST_PRICING, deadline);
    }

    private void planWindow(Solver solver, Deadline deadline) {
        int[] open = IntStream.range(from, calendar.horizon())
                .filter(day -> calendar.admits(day, 1))
                .toArray();
        IntUnaryOperator endOf = size -> size < open.length ? open[size] : calendar.length();
        int size = WINDOW;
        while (size > 2 && hasTooManyPaths(endOf.applyAsInt(size))) {
            size /= 2;
        }
        Deadline own = deadline.share(Math.min(1, (double) size / Math.max(1, open.length)));
        prices.improve(stages, from, LATER_PRICING, own.share(1.0 / 3));
        WindowProgram.Choice choice =
                new WindowProgram(load, coursesBefore(endOf.applyAsInt(size)), from).solve(solver, own);
        shortfall += choice.shortfall();
        commit(choice.courses(), size < open.length ? open[size / 2] : calendar.horizon());
    }

    private void commit(List<WindowProgram.Course> chosen, int before) {
        for (int aircraft = 0; aircraft < chosen.size(); aircraft++) {
            for (CheckNetwork.Step step : chosen.get(aircraft).steps()) {
                if (step.stay().start() < before) {
                    load.add(step.stay());
                    starts.get(aircraft).add(step.stay().start());
                    stages.set(aircraft, step.next());
                }
            }
        }
        from = before;
        while (!load.canStart(from)) {
            from++;
        }
        IntStream.range(0, stages.size())
                .forEach(aircraft -> stages.set(aircraft, networks.get(aircraft).from(stages.get(aircraft), from)));
    }

    private boolean hasTooManyPaths(int end) {
        return IntStream.range(0, stages.size())
                .anyMatch(aircraft -> CourseLister.hasTooMany(networks.get(aircraft), stages.get(aircraft), end));
    }

    /** By aircraft, the courses of least regret, and the one with no check. */
    private List<List<WindowProgram.Course>> coursesBefore(int end) {
        CourseLister lister = new CourseLister(end, prices.from(0), prices.from(end));
        List<List<WindowProgram.Course>> all = IntStream.range(0, stages.size())
                .mapToObj(aircraft -> lister.of(prices.of(aircraft), stages.get(aircraft)))
                .toList();
        double cut = all.stream()
                .flatMap(List::stream)
                .mapToDouble(WindowProgram.Course::regret)
                .sorted()
                .skip(MOST_COURSES)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        return all.stream()
                .map(own -> IntStream.range(0, own.size())
                        .filter(rank -> rank < LEAST_COURSES
                                || own.get(rank).regret() < cut
                                || own.get(rank).steps().isEmpty())
                        .mapToObj(own::get)
                        .toList())
                .toList();
    }
}
