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
 * @param arcs in an order in which any aircraft could meet them
 * @param slotLimits what fixed flights leave of each slot
 * @param costUnit the money in one unit of cost. Units keep costs whole and small in any currency.
 */
public record Network(
        int airports,
        int types,
        List<Tail> tails,
        List<Task> tasks,
        List<Arc> arcs,
        int[] slotLimits,
        double costUnit) {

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
        boolean eligible =
                task.binding() ? task.owner() == tail : tails.get(task.owner()).type() == aircraft.type();
        return eligible && arc.departure() >= aircraft.ready() && (!task.isFlight() || aircraft.isAirworthy(arc));
    }

    /** The number, below {@code types * airports}, under which aircraft of a type are counted at an airport. */
    public int stand(int type, int airport) {
        return type * airports + airport;
    }

    /** The stand at which an itinerary ends. */
    public int endOf(AircraftRoute itinerary) {
        Tail tail = tails.get(itinerary.tail());
        int[] path = itinerary.arcs();
        return stand(
                tail.type(),
                path.length == 0
                        ? tail.start()
                        : taskOf(arcs.get(path[path.length - 1])).destination());
    }

    /** By stand, the aircraft that the schedule leaves there. */
    public int[] endDemand() {
        int[] demand = new int[types * airports];
        tails.forEach(tail -> demand[stand(tail.type(), tail.end())]++);
        return demand;
    }

    public Score scoreOfSkipping(Task task) {
        return new Score(task.isFlight() ? 0 : 1, task.skipCost(), 0, 0);
    }

    public Score scoreOf(Arc arc, boolean exchanged) {
        return new Score(0, arc.cost(), exchanged ? 1 : 0, arc.delay());
    }

    public Score scoreOf(AircraftRoute itinerary) {
        Score score = Score.ZERO;
        for (int index : itinerary.arcs()) {
            Arc arc = arcs.get(index);
            score = score.plus(scoreOf(arc, taskOf(arc).owner() != itinerary.tail()));
        }
        return score;
    }

    /** Scores itineraries that share no task, one for each aircraft in order. */
    public Solution solution(List<AircraftRoute> itineraries) {
        boolean[] done = new boolean[tasks.size()];
        int[] wanted = endDemand();
        Score score = Score.ZERO;
        for (AircraftRoute itinerary : itineraries) {
            score = score.plus(scoreOf(itinerary));
            Arrays.stream(itinerary.arcs()).forEach(arc -> done[arcs.get(arc).task()] = true);
            wanted[endOf(itinerary)]--;
        }
        for (int task = 0; task < done.length; task++) {
            score = done[task] ? score : score.plus(scoreOfSkipping(tasks.get(task)));
        }
        int missing = Arrays.stream(wanted).filter(count -> count > 0).sum();
        return new Solution(List.copyOf(itineraries), score.plus(new Score(missing, 0, 0, 0)));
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
                tails.size() + tasks.size(),
                Arrays.stream(costs).sum(),
                tasks.size(),
                Arrays.stream(delays).sum());
    }

    /**
     * Every arc twice in order of time, as it departs (2 × arc) and as its aircraft is ready again (2 × arc + 1). Within a
     * minute aircraft become ready, then checks and end positions happen, then flights leave.
     */
    public int[] events() {
        long[] keys = new long[2 * arcs.size()];
        for (int event = 0; event < keys.length; event++) {
            Arc arc = arcs.get(event / 2);
            boolean departs = event % 2 == 0;
            int rank = !taskOf(arc).isFlight() ? 1 : departs ? 2 : 0;
            keys[event] = (4L * (departs ? arc.departure() : arc.ready()) + rank) << Integer.SIZE | event;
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
                        : arc.renumbered(
                                arc.task(),
                                Arrays.stream(arc.slots())
                                        .map(slot -> Arrays.binarySearch(tight, slot))
                                        .filter(slot -> slot >= 0)
                                        .toArray()))
                .toList();
        return new Network(
                airports,
                types,
                tails,
                tasks,
                renumbered,
                Arrays.stream(tight).map(slot -> slotLimits[slot]).toArray(),
                costUnit);
    }

    public Network withArcs(List<Arc> kept) {
        return new Network(airports, types, tails, tasks, kept, slotLimits, costUnit);
    }
}
