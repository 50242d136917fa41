package io.tailswap.internal.planner.flow;

import io.tailswap.internal.planner.network.AircraftRoute;
import io.tailswap.internal.planner.network.Arc;
import io.tailswap.internal.planner.network.Goal;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.RowLayout;
import io.tailswap.internal.planner.network.Solution;
import io.tailswap.internal.planner.network.Tail;
import io.tailswap.internal.planner.network.Task;
import io.tailswap.internal.solver.Column;
import io.tailswap.internal.solver.LinearProgram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A goal as flows through copies of the network, one for each group of aircraft (Rhodes-Leader 2020, section 3.3.5).
 *
 * <p>With one aircraft in each group it is the published model. A larger group shares one copy, which forgets who flies
 * what and so is a relaxation. Arcs end when the aircraft is ready rather than when it lands, which keeps the turn time
 * (3.3.7) with no constraint of its own.
 */
final class FlowModel {
    private static final int NOT_FLOWN = -1;

    private final Network network;
    private final RowLayout layout;
    private final int[] events;
    private final List<Double> rightHandSides = new ArrayList<>();
    private final List<Column> columns;
    private final List<Flown> flown = new ArrayList<>();

    /** By row: each task's first arc (or its skipping, if it has no owner), each node's ground arc and each slot's slack. This is the schedule, which is right for most rows. */
    private final Map<Integer, Integer> scheduleBasis = new TreeMap<>();

    /** The column in which a group flies an arc. */
    private record Flown(int column, int firstTail, int arc) {}

    /** The row that conserves a group's aircraft at an airport, from one readiness to the next that follows a departure. */
    private static final class Node {
        private final int row;
        private boolean hasDeparture;

        private Node(int row) {
            this.row = row;
        }
    }

    FlowModel(Network network, Goal goal) {
        this.network = network;
        this.layout = new RowLayout(network, goal);
        this.events = network.events();
        IntStream.range(0, layout.size()).forEach(row -> rightHandSides.add(layout.rightHandSide(row)));
        columns = new ArrayList<>(layout.groundColumns());
        scheduleBasis.putAll(layout.slotSlacks(columns.size()));
        IntStream.range(0, network.tasks().size())
                .filter(task -> !network.tasks().get(task).hasOwner())
                .forEach(task -> scheduleBasis.put(task, task));
    }

    int columns() {
        return columns.size();
    }

    /** Adds a copy of the network for these aircraft, which are of one class and count as one type at the end. */
    void addGroup(List<Integer> group) {
        Deque<Tail> waiting = new ArrayDeque<>(group.stream()
                .map(network.tails()::get)
                .sorted(Comparator.comparingInt(Tail::ready))
                .toList());
        int aircraftClass = waiting.element().aircraftClass();
        int endType = waiting.element().endType();
        Set<Integer> members = Set.copyOf(group);
        Map<Integer, Node> nodes = new TreeMap<>();
        int[] departedFrom = new int[network.arcs().size()];
        Arrays.fill(departedFrom, NOT_FLOWN);
        for (int event : events) {
            Arc arc = network.arcs().get(event / 2);
            Task task = network.taskOf(arc);
            if (event % 2 == 0) {
                while (!waiting.isEmpty() && waiting.element().ready() <= arc.readyBy()) {
                    enter(waiting.remove(), nodes, group.size());
                }
                Node origin = nodes.get(arc.origin());
                if (origin != null && allows(members, aircraftClass, arc)) {
                    origin.hasDeparture = true;
                    departedFrom[event / 2] = origin.row;
                }
            } else if (departedFrom[event / 2] != NOT_FLOWN) {
                Column.Builder column = new Column.Builder()
                        .add(departedFrom[event / 2], 1)
                        .add(readyNode(arc.destination(), nodes, group.size()).row, -1);
                layout.addArc(column, arc);
                if (members.contains(task.owner()) && !network.isPartOfShortTurn(arc)) {
                    scheduleBasis.putIfAbsent(arc.task(), columns.size());
                }
                flown.add(new Flown(columns.size(), group.get(0), event / 2));
                columns.add(layout.build(
                        column, network.scoreOf(arc, task.hasOwner() && !members.contains(task.owner())), 1));
            }
        }
        waiting.forEach(tail -> enter(tail, nodes, group.size()));
        nodes.forEach((place, node) -> {
            if (network.places().isAirport(place)) {
                addGroundArc(node, layout.endRow(network.typeAtAirport(endType, place)), 1, group.size());
            } else {
                // No aircraft can end at any other place, but the row needs a column for the first basis.
                scheduleBasis.put(node.row, columns.size());
                columns.add(Column.single(0, 0, node.row, 1));
            }
        });
    }

    /**
     * The program with every bound loosened beyond what the rows imply. Then no bound is active, and the duals of the rows
     * alone account for the optimum.
     */
    LinearProgram relaxation() {
        List<Column> loose = columns.stream()
                .map(column -> column.upper() == 0
                        ? column
                        : new Column(column.cost(), 2 * column.upper(), column.rows(), column.coefficients()))
                .toList();
        return new LinearProgram(sides(), loose, new BitSet(), scheduleBasis);
    }

    LinearProgram integerProgram() {
        BitSet integer = new BitSet();
        integer.set(0, columns.size());
        return new LinearProgram(sides(), columns, integer, Map.of());
    }

    /** Reads whole values of a model in which every aircraft is a group. */
    Solution solution(double[] values) {
        Map<Integer, List<Flown>> byTail = flown.stream()
                .filter(arc -> values[arc.column()] > 0.5)
                .collect(Collectors.groupingBy(Flown::firstTail));
        return network.solution(IntStream.range(0, network.tails().size())
                .mapToObj(tail -> new AircraftRoute(
                        tail,
                        byTail.getOrDefault(tail, List.of()).stream()
                                .mapToInt(Flown::arc)
                                .sorted()
                                .toArray()))
                .toList());
    }

    /** A group of several forgets each aircraft's own limits. */
    private boolean allows(Set<Integer> members, int aircraftClass, Arc arc) {
        return members.size() == 1
                ? network.allows(members.iterator().next(), arc)
                : arc.aircraftClass() == aircraftClass
                        && (!network.isForOwnerOnly(arc)
                                || members.contains(network.taskOf(arc).owner()));
    }

    private double[] sides() {
        return rightHandSides.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private void addGroundArc(Node from, int toRow, int coefficient, int groupSize) {
        scheduleBasis.put(from.row, columns.size());
        columns.add(
                new Column.Builder().add(from.row, 1).add(toRow, coefficient).build(0, groupSize));
    }

    private void enter(Tail tail, Map<Integer, Node> nodes, int groupSize) {
        int row = readyNode(tail.start(), nodes, groupSize).row;
        rightHandSides.set(row, rightHandSides.get(row) + 1);
    }

    /** The node at which an aircraft that is ready now arrives: a new one, with a ground arc, if the last has departures. */
    private Node readyNode(int airport, Map<Integer, Node> nodes, int groupSize) {
        Node last = nodes.get(airport);
        if (last != null && !last.hasDeparture) {
            return last;
        }
        Node node = new Node(rightHandSides.size());
        rightHandSides.add(0.0);
        nodes.put(airport, node);
        if (last != null) {
            addGroundArc(last, node.row, -1, groupSize);
        }
        return node;
    }
}
