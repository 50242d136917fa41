package io.tailswap.internal.hangar;

import io.tailswap.internal.solver.Answer;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.LinearProgram;
import io.tailswap.internal.solver.Solver;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The integer program of one window: it picks a course for each aircraft, so that the hangar has room. */
final class WindowProgram {
    /** How many more checks than are allowed for may have their possible overruns on one day. */
    private static final int MOST_UNCOVERED = 3;

    private final BayLoad load;
    private final List<List<Course>> courses;
    private final int from;
    private final int days;

    /**
     * An aircraft's checks that start in the window.
     *
     * @param cost with the priced cost of all that follows the window
     * @param regret its cost with every day priced, above that of the aircraft's best course
     */
    record Course(List<CheckNetwork.Step> steps, double cost, double regret) {}

    /** A course for each aircraft, and how much cheaper another choice might be. */
    record Choice(List<Course> courses, double shortfall) {}

    /** Each aircraft's courses must include one with no check. */
    WindowProgram(BayLoad load, List<List<Course>> courses, int from) {
        this.load = load;
        this.courses = courses;
        this.from = from;
        days = courses.stream()
                        .flatMap(List::stream)
                        .flatMap(course -> course.steps().stream())
                        .mapToInt(step -> step.stay().latestEnd() + 1)
                        .reduce(from, Math::max)
                - from;
    }

    /** The solver's choice, unless a greedy one is cheaper because time ran out. */
    Choice solve(Solver solver, Deadline deadline) {
        LinearProgram program = program();
        Answer answer = solver.solve(program, deadline);
        List<Course> best = greedy();
        if (answer.hasSolution() && program.admits(answer.values())) {
            List<Course> all = courses.stream().flatMap(List::stream).toList();
            List<Course> solved = IntStream.range(0, all.size())
                    .filter(column -> Math.round(answer.values()[column]) == 1)
                    .mapToObj(all::get)
                    .toList();
            best = costOf(solved) <= costOf(best) ? solved : best;
        }
        double least = courses.stream().mapToDouble(WindowProgram::leastCost).sum();
        return new Choice(best, Math.max(0, costOf(best) - least - Math.max(0, answer.bound())));
    }

    /**
     * After a row for each aircraft, each day has three: its bays if all its checks run long, its bays if as many as are allowed for do,
     * and the starts in the gap from it. A switch lets a day keep the second in place of the first.
     */
    private LinearProgram program() {
        double[] sides = new double[courses.size() + 3 * days];
        List<Column> columns = new ArrayList<>();
        for (int aircraft = 0; aircraft < courses.size(); aircraft++) {
            sides[aircraft] = 1;
            double least = leastCost(courses.get(aircraft));
            for (Course course : courses.get(aircraft)) {
                columns.add(entriesOf(course).add(aircraft, 1).build(course.cost() - least, 1));
            }
        }
        BitSet integer = new BitSet();
        integer.set(0, columns.size());
        int most = courses.size() + MOST_UNCOVERED;
        for (int day = from; day < from + days; day++) {
            int room = load.calendar().bays(day) + load.extraSlots(day) - load.planned(day);
            int row = rowOf(day);
            sides[row] = room - load.overrunning(day);
            sides[row + 1] = hasSwitches() ? room : 0;
            sides[row + 2] = 1;
            integer.set(columns.size(), columns.size() + (hasSwitches() ? 2 : 1));
            columns.add(new Column.Builder()
                    .add(row, -1)
                    .add(row + 1, hasSwitches() ? -1 : 0)
                    .build(HangarFigures.EXTRA_SLOT, most));
            if (hasSwitches()) {
                columns.add(new Column.Builder()
                        .add(row, -MOST_UNCOVERED)
                        .add(row + 1, load.overruns())
                        .build(0, 1));
            }
            for (int slack = row; slack < row + 3; slack++) {
                columns.add(Column.single(0, Math.abs(sides[slack]) + 2.0 * most, slack, 1));
            }
        }
        return new LinearProgram(sides, columns, integer, Map.of());
    }

    private Column.Builder entriesOf(Course course) {
        Column.Builder entries = new Column.Builder();
        for (CheckNetwork.Step step : course.steps()) {
            BayLoad.Stay stay = step.stay();
            for (int day = stay.start(); day <= stay.latestEnd(); day++) {
                entries.add(rowOf(day), 1).add(rowOf(day) + 1, hasSwitches() && day <= stay.end() ? 1 : 0);
            }
            for (int day = Math.max(from, stay.start() - load.calendar().startGap() + 1); day <= stay.start(); day++) {
                entries.add(rowOf(day) + 2, 1);
            }
        }
        return entries;
    }

    private boolean hasSwitches() {
        return load.overruns() > 0 && load.overruns() < courses.size();
    }

    private int rowOf(int day) {
        return courses.size() + 3 * (day - from);
    }

    /** Aircraft choose in turn, starting with the one that loses most by having no check. */
    private List<Course> greedy() {
        Course[] chosen = new Course[courses.size()];
        Comparator<Integer> byNeed = Comparator.comparingDouble(aircraft -> courses.get(aircraft).stream()
                .filter(course -> course.steps().isEmpty())
                .mapToDouble(course -> -course.regret())
                .sum());
        for (int aircraft :
                IntStream.range(0, courses.size()).boxed().sorted(byNeed).toList()) {
            chosen[aircraft] = Collections.min(
                    courses.get(aircraft), Comparator.comparingDouble(course -> costOf(List.of(course))));
            chosen[aircraft].steps().forEach(step -> load.add(step.stay()));
        }
        Stream.of(chosen).flatMap(course -> course.steps().stream()).forEach(step -> load.remove(step.stay()));
        return List.of(chosen);
    }

    /** With the extra slots that they add. It is infinite if two starts are too close. */
    private double costOf(List<Course> chosen) {
        List<BayLoad.Stay> stays = chosen.stream()
                .flatMap(course -> course.steps().stream())
                .map(CheckNetwork.Step::stay)
                .toList();
        double cost = chosen.stream().mapToDouble(Course::cost).sum();
        int added = 0;
        while (added < stays.size() && load.canStart(stays.get(added).start())) {
            cost += HangarFigures.EXTRA_SLOT * load.addCounting(stays.get(added++));
        }
        stays.subList(0, added).forEach(load::remove);
        return added == stays.size() ? cost : Double.POSITIVE_INFINITY;
    }

    private static double leastCost(List<Course> own) {
        return own.stream().mapToDouble(Course::cost).min().orElseThrow();
    }
}
