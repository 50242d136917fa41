package io.tailswap.internal.planner.network;

import io.tailswap.internal.solver.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The constraints that every formulation of a goal shares, as equations: each task is done or skipped (3.3.5), slots
 * (3.3.6), aircraft of each type at each airport (3.3.11), and the caps (3.4.1, 3.4.2). Equation numbers are Rhodes-Leader's (2020).
 * A formulation adds its own rows after these.
 */
public final class RowLayout {
    private final Network network;
    private final Goal goal;
    private final int firstSlot;
    private final int firstEnd;
    private final int firstCap;
    private final double[] rightHandSides;
    private final boolean hasLocks;

    public RowLayout(Network network, Goal goal) {
        this.network = network;
        this.goal = goal;
        int[] demand = network.endDemand();
        hasLocks = network.tasks().stream().anyMatch(Task::isLocked);
        firstSlot = network.tasks().size();
        firstEnd = firstSlot + network.slotLimits().length;
        firstCap = firstEnd + demand.length;
        Caps caps = goal.caps();
        rightHandSides = Stream.of(
                        IntStream.generate(() -> 1).limit(firstSlot),
                        Arrays.stream(network.slotLimits()),
                        Arrays.stream(demand),
                        IntStream.of(caps.breaks(), caps.exchanges(), caps.delay())
                                .map(cap -> cap == Caps.NONE ? 0 : cap))
                .flatMapToDouble(IntStream::asDoubleStream)
                .toArray();
    }

    public Goal goal() {
        return goal;
    }

    public int size() {
        return rightHandSides.length;
    }

    public double rightHandSide(int row) {
        return rightHandSides[row];
    }

    public int endRow(int position) {
        return firstEnd + position;
    }

    public int slotRow(int slot) {
        return firstSlot + slot;
    }

    public int breakRow() {
        return firstCap;
    }

    public int exchangeRow() {
        return firstCap + 1;
    }

    /** Adds an arc's coefficients in its task's row, which has the task's number, and in its slots' rows. */
    public void addArc(Column.Builder column, Arc arc) {
        column.add(arc.task(), 1);
        for (int slot : arc.slots()) {
            column.add(firstSlot + slot, 1);
        }
    }

    /** Completes a column with its cost and its share of the caps. */
    public Column build(Column.Builder column, Score score, double upper) {
        Caps caps = goal.caps();
        return column.add(breakRow(), caps.breaks() == Caps.NONE ? 0 : score.breaks())
                .add(exchangeRow(), caps.exchanges() == Caps.NONE ? 0 : score.exchanges())
                .add(firstCap + 2, caps.delay() == Caps.NONE ? 0 : score.delay())
                .build(goal.value(score), upper);
    }

    /** Whether {@link #price} depends on the duals at all. */
    public boolean pricesArcsByDuals() {
        return hasLocks || firstEnd > firstSlot || goal.caps().delay() != Caps.NONE;
    }

    /** What an arc adds to the reduced cost of a route of its owner, apart from the dual of its task. */
    public double price(Arc arc, double[] duals) {
        double perMinute = goal.perDelayMinute() - (goal.caps().delay() == Caps.NONE ? 0 : duals[firstCap + 2]);
        double price = (double) goal.perCost() * arc.cost() + perMinute * arc.delay();
        if (hasLocks) {
            price += breakPrice(duals) * network.taskOf(arc).breaksIfDone(arc, false);
        }
        for (int slot : arc.slots()) {
            price -= duals[firstSlot + slot];
        }
        return price;
    }

    /** What a broken lock adds. */
    public double breakPrice(double[] duals) {
        return goal.perBreak() - (goal.caps().breaks() == Caps.NONE ? 0 : duals[breakRow()]);
    }

    /** What more it adds for any other aircraft. */
    public double exchangePrice(double[] duals) {
        return goal.perExchange() - (goal.caps().exchanges() == Caps.NONE ? 0 : duals[exchangeRow()]);
    }

    /**
     * The columns that are not flying: first one for skipping each task, then aircraft short and spare of each type at each airport, and
     * the slack in each slot and cap. Those that would break a rule are fixed at 0 if the caps allow no break.
     */
    public List<Column> groundColumns() {
        int mayBreak = Math.min(1, goal.caps().breaks());
        List<Column> columns = new ArrayList<>();
        for (Task task : network.tasks()) {
            columns.add(build(
                    new Column.Builder().add(columns.size(), 1),
                    network.scoreOfSkipping(task),
                    mostSkips(task, mayBreak)));
        }
        for (int row = firstEnd; row < firstCap && mayBreak > 0; row++) {
            columns.add(build(new Column.Builder().add(row, 1), new Score(1, 0, 0, 0), rightHandSides[row]));
            columns.add(Column.single(0, network.tails().size(), row, -1));
        }
        IntStream.concat(IntStream.range(firstSlot, firstEnd), IntStream.range(firstCap, size()))
                .forEach(row -> columns.add(Column.single(0, rightHandSides[row], row, 1)));
        return columns;
    }

    /** By slot's row, the position of its slack among the {@link #groundColumns()}, of which the caps' come last. */
    public Map<Integer, Integer> slotSlacks(int groundColumns) {
        int firstSlack = groundColumns - (size() - firstCap) - (firstEnd - firstSlot);
        return IntStream.range(firstSlot, firstEnd)
                .boxed()
                .collect(Collectors.toMap(row -> row, row -> firstSlack + row - firstSlot));
    }

    private static int mostSkips(Task task, int mayBreak) {
        return switch (task.kind()) {
            case FLIGHT, FERRY -> 1;
            case HELD_FLIGHT -> 0;
            case STAY -> mayBreak;
        };
    }
}
