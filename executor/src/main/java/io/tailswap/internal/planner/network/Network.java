package io.tailswap.internal.planner.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The time-space network of Rhodes-Leader 2020, section 3.3.1. Ground arcs are implicit: an aircraft that is ready at an
 * airport can take any arc that leaves it later.
 *
 *
 *
 * @param typeSwaps whether an aircraft may fly the flights of another type
 * @param arcs in an order in which any aircraft could meet them
 * @param slotLimits what fixed flights leave of each slot
 * @param unit of the costs of its arcs and tasks
 */
public record Network(
        Places places,
        int classes,
        int types,
        boolean typeSwaps,
        List<Tail> tails,
        List<Task> tasks,
        List<Arc> arcs,
        int[] slotLimits,
        CostUnit unit) {

    public int airports() {
        return places.airports();
    }

    /** The pairs of an aircraft and an arc, which is what the time to solve it grows with. */
    public long size() {
        return (long) tails.size() * arcs.size();
    }

    public Task taskOf(Arc arc) {
        return tasks.get(arc.task());
    }

    /** Whether this aircraft could do the task at this time, if it were in the right place. */
    public boolean allows(int tail, Arc arc) {
        Task task = taskOf(arc);
        Tail aircraft = tails.get(tail);
        boolean own = task.owner() == tail;
        boolean eligible = arc.aircraftClass() == aircraft.aircraftClass() && (own || !isForOwnerOnly(arc));
        boolean early = own && (task.followsHistory() || places.isShortTurn(arc.origin()));
        return eligible
                && arc.readyBy() >= (early ? aircraft.ready() : aircraft.readyForAny())
                && (!task.isFlight() || aircraft.limits().allow(task, arc));
    }

    public boolean isForOwnerOnly(Arc arc) {
        return taskOf(arc).binding() || isPartOfShortTurn(arc);
    }

    public boolean isPartOfShortTurn(Arc arc) {
        return places.isShortTurn(arc.origin()) || places.isShortTurn(arc.destination());
    }

    /** Aircraft of one pool may be able to fly each other's flights. */
    int poolOf(int tail) {
        return typeSwaps ? 0 : tails.get(tail).type();
    }

    /** The rules that every solution breaks: an end position for each aircraft that is still grounded. */
    public int unavoidableBreaks() {
        return (int) tails.stream().filter(tail -> !tail.coversEndPosition()).count();
    }

    /** The number, below {@code types * airports}, under which aircraft of a type are counted at an airport. */
    public int typeAtAirport(int type, int airport) {
        return type * airports() + airport;
    }

    /** The {@link #typeAtAirport} at which a route ends. */
    public int endOf(AircraftRoute route) {
        Tail tail = tails.get(route.tail());
        int[] path = route.arcs();
        return typeAtAirport(
                tail.endType(),
                path.length == 0
                        ? tail.start()
                        : arcs.get(path[path.length - 1]).destination());
    }

    /** By type and airport, the aircraft that the schedule leaves there. */
    public int[] endDemand() {
        int[] demand = new int[types * airports()];
        tails.forEach(tail -> demand[typeAtAirport(tail.type(), tail.end())]++);
        return demand;
    }

    public Score scoreOfSkipping(Task task) {
        return new Score(task.breaksIfSkipped(), task.skipCost(), 0, 0);
    }

    public Score scoreOf(Arc arc, boolean exchanged) {
        return new Score(taskOf(arc).breaksIfDone(arc, exchanged), arc.cost(), exchanged ? 1 : 0, arc.delay());
    }

    public Score scoreOf(AircraftRoute route) {
        Score score = Score.ZERO;
        for (int index : route.arcs()) {
            Arc arc = arcs.get(index);
            score = score.plus(scoreOf(arc, taskOf(arc).isExchangeFor(route.tail())));
        }
        return score;
    }

    /** Scores routes that share no task, one for each aircraft in order. */
    public Solution solution(List<AircraftRoute> routes) {
        boolean[] done = new boolean[tasks.size()];
        int[] wanted = endDemand();
        Score score = Score.ZERO;
        for (AircraftRoute route : routes) {
            score = score.plus(scoreOf(route));
            Arrays.stream(route.arcs()).forEach(arc -> done[arcs.get(arc).task()] = true);
            wanted[endOf(route)]--;
        }
        for (int task = 0; task < done.length; task++) {
            score = done[task] ? score : score.plus(scoreOfSkipping(tasks.get(task)));
        }
        int missing = Arrays.stream(wanted).filter(count -> count > 0).sum();
        return new Solution(List.copyOf(routes), score.plus(new Score(missing, 0, 0, 0)));
    }

    /** No solution exceeds this in any respect. */
    public Score worst() {
        long[] costs = tasks.stream().mapToLong(Task::skipCost).toArray();
        int[] delays = new int[tasks.size()];
        for (Arc arc : arcs) {
            costs[arc.task()] = Math.max(costs[arc.task()], arc.cost());
            delays[arc.task()] = Math.max(delays[arc.task()], arc.delay());
        }
        return new Score(
                tails.size()
                        + tasks.size()
                        + (int) tasks.stream().filter(Task::isLocked).count(),
                Arrays.stream(costs).sum(),
                tasks.size(),
                Arrays.stream(delays).sum());
    }

    /**
     * Every arc twice in order of time, as it needs its aircraft (2 × arc) and as its aircraft is ready again (2 × arc + 1). Within a
     * minute aircraft become ready, then checks and end positions happen, then flights leave.
     */
    public int[] events() {
        long[] keys = new long[2 * arcs.size()];
        for (int event = 0; event < keys.length; event++) {
            Arc arc = arcs.get(event / 2);
            boolean departs = event % 2 == 0;
            int rank = !taskOf(arc).isFlight() ? 1 : departs ? 2 : 0;
            keys[event] = (4L * (departs ? arc.readyBy() : arc.ready()) + rank) << Integer.SIZE | event;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** This network without the slots that have room for every task that could use them. */
    public Network withoutAmpleSlots() {
        Map<Integer, Map<Integer, Long>> uses = new TreeMap<>();
        for (Arc arc : arcs) {
            for (int slot : arc.slots()) {
                long movements = arc.slots().length == 1
                        ? 1
                        : Arrays.stream(arc.slots())
                                .filter(other -> other == slot)
                                .count();
                uses.computeIfAbsent(slot, key -> new HashMap<>()).merge(arc.task(), movements, Math::max);
            }
        }
        int[] tight = uses.entrySet().stream()
                .filter(slot -> slot.getValue().values().stream()
                                .mapToLong(Long::longValue)
                                .sum()
                        > slotLimits[slot.getKey()])
                .mapToInt(Map.Entry::getKey)
                .toArray();
        List<Arc> renumbered = arcs.stream()
                .map(arc -> arc.slots().length == 0
                        ? arc
                        : arc.withSlots(Arrays.stream(arc.slots())
                                .map(slot -> Arrays.binarySearch(tight, slot))
                                .filter(slot -> slot >= 0)
                                .toArray()))
                .toList();
        return new Network(
                places,
                classes,
                types,
                typeSwaps,
                tails,
                tasks,
                renumbered,
                Arrays.stream(tight).map(slot -> slotLimits[slot]).toArray(),
                unit);
    }

    public Network withArcs(List<Arc> kept) {
        return new Network(places, classes, types, typeSwaps, tails, tasks, kept, slotLimits, unit);
    }
}
