package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The network of some of the aircraft, while the rest keep to a base solution. Its solutions are feasible for the whole
 * fleet, and its bounds say nothing of it.
 *
 * <p>It has the tasks that these aircraft do in the base, those of their own or of no aircraft that nobody does, and the free ferries between their airports. A flight that belongs to
 * an outsider is given to a placeholder who never flies, so that it stays an exchange.
 */
public final class Subfleet {

    private final Network whole;
    private final Solution base;
    private final int[] tails;
    private final int[] tasks;
    private final int[] arcs;

    /** The airports that it needs, and then its other places. */
    private final List<Integer> places;

    private final List<Integer> classes;
    private final List<Integer> types;
    private final Network part;

    public Subfleet(Network whole, Solution base, BitSet members) {
        this.whole = whole;
        this.base = base;
        tails = members.stream().toArray();
        int[] doneBy = new int[whole.tasks().size()];
        Arrays.fill(doneBy, Task.NOBODY);
        int[] slotRoom = whole.slotLimits().clone();
        for (AircraftRoute route : base.routes()) {
            for (int index : route.arcs()) {
                Arc arc = whole.arcs().get(index);
                doneBy[arc.task()] = route.tail();
                for (int slot : arc.slots()) {
                    slotRoom[slot] -= members.get(route.tail()) ? 0 : 1;
                }
            }
        }
        int[] ends = endsToFill();
        BitSet included = tasksOf(members, doneBy, ends);
        tasks = included.stream().toArray();
        classes = Arrays.stream(tails)
                .mapToObj(tail -> whole.tails().get(tail).aircraftClass())
                .distinct()
                .toList();
        arcs = IntStream.range(0, whole.arcs().size())
                .filter(index -> {
                    Arc arc = whole.arcs().get(index);
                    return included.get(arc.task())
                            && classes.contains(arc.aircraftClass())
                            && Arrays.stream(arc.slots()).allMatch(slot -> slotRoom[slot] > 0);
                })
                .toArray();
        types = Arrays.stream(tails)
                .mapToObj(whole.tails()::get)
                .flatMap(tail -> Stream.of(tail.type(), tail.endType()))
                .distinct()
                .toList();
        places = placesFor(ends);
        part = new Network(
                        whole.places().reducedTo(places),
                        classes.size(),
                        types.size(),
                        whole.typeSwaps(),
                        partTails(ends),
                        partTasks(),
                        partArcs(),
                        slotRoom,
                        whole.unit())
                .withoutAmpleSlots();
    }

    public Network network() {
        return part;
    }

    /** The base solution as one of the part. */
    public Solution base() {
        return part.solution(IntStream.range(0, part.tails().size())
                .mapToObj(tail -> new AircraftRoute(
                        tail,
                        tail >= tails.length
                                ? new int[0]
                                : Arrays.stream(base.routes().get(tails[tail]).arcs())
                                        .map(arc -> Arrays.binarySearch(arcs, arc))
                                        .toArray()))
                .toList());
    }

    /** A solution of the part as one of the whole. */
    public Solution lift(Solution solution) {
        List<AircraftRoute> routes = new ArrayList<>(base.routes());
        for (int i = 0; i < tails.length; i++) {
            routes.set(
                    tails[i],
                    new AircraftRoute(
                            tails[i],
                            Arrays.stream(solution.routes().get(i).arcs())
                                    .map(arc -> arcs[arc])
                                    .toArray()));
        }
        return whole.solution(routes);
    }

    private BitSet tasksOf(BitSet members, int[] doneBy, int[] ends) {
        BitSet included = new BitSet();
        BitSet airports = new BitSet();
        Arrays.stream(ends).forEach(airports::set);
        members.stream().forEach(tail -> airports.set(whole.tails().get(tail).start()));
        for (int index = 0; index < doneBy.length; index++) {
            Task task = whole.tasks().get(index);
            int holder = doneBy[index] == Task.NOBODY ? task.owner() : doneBy[index];
            if (holder == Task.NOBODY ? task.kind() == Task.Kind.FLIGHT : members.get(holder)) {
                included.set(index);
                airports.set(task.origin());
                airports.set(task.destination());
            }
        }
        for (int index = 0; index < doneBy.length; index++) {
            Task task = whole.tasks().get(index);
            if (task.kind() == Task.Kind.FERRY
                    && doneBy[index] == Task.NOBODY
                    && airports.get(task.origin())
                    && airports.get(task.destination())) {
                included.set(index);
            }
        }
        return included;
    }

    /** Each aircraft is to end where the base leaves it, unless it is spare there and the schedule's airport is short. */
    private int[] endsToFill() {
        int[] wanted = whole.endDemand();
        base.routes().forEach(route -> wanted[whole.endOf(route)]--);
        int[] ends = new int[tails.length];
        for (int i = 0; i < tails.length; i++) {
            Tail tail = whole.tails().get(tails[i]);
            int position = whole.endOf(base.routes().get(tails[i]));
            int better = IntStream.concat(IntStream.of(tail.end()), IntStream.range(0, whole.airports()))
                    .map(airport -> whole.typeAtAirport(tail.type(), airport))
                    .filter(other -> wanted[position] < 0 && wanted[other] > 0)
                    .findFirst()
                    .orElse(position);
            wanted[position]++;
            wanted[better]--;
            ends[i] = better % whole.airports();
        }
        return ends;
    }

    /** The members, then the placeholder. */
    private List<Tail> partTails(int[] ends) {
        List<Tail> kept = new ArrayList<>();
        for (int i = 0; i < tails.length; i++) {
            Tail tail = whole.tails().get(tails[i]);
            kept.add(new Tail(
                    classes.indexOf(tail.aircraftClass()),
                    types.indexOf(tail.type()),
                    types.indexOf(tail.endType()),
                    place(tail.start()),
                    tail.ready(),
                    tail.readyForAny(),
                    place(ends[i]),
                    tail.limits().renumbered(this::place)));
        }
        kept.add(new Tail(0, 0, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, 0, TailLimits.NONE));
        return kept;
    }

    private List<Task> partTasks() {
        return Arrays.stream(tasks)
                .mapToObj(whole.tasks()::get)
                .map(task -> {
                    int member = Arrays.binarySearch(tails, task.owner());
                    int owner = !task.hasOwner() ? Task.NOBODY : member >= 0 ? member : tails.length;
                    return new Task(
                            task.kind(),
                            place(task.origin()),
                            place(task.destination()),
                            owner,
                            task.flight(),
                            task.followsHistory(),
                            task.skipCost(),
                            task.lockedDelay());
                })
                .toList();
    }

    private List<Arc> partArcs() {
        return Arrays.stream(arcs)
                .mapToObj(whole.arcs()::get)
                .map(arc -> arc.renumbered(
                        Arrays.binarySearch(tasks, arc.task()), classes.indexOf(arc.aircraftClass()), this::place))
                .toList();
    }

    private int place(int number) {
        return Collections.binarySearch(places, number);
    }

    private List<Integer> placesFor(int[] ends) {
        return Stream.of(
                        Arrays.stream(arcs)
                                .mapToObj(whole.arcs()::get)
                                .filter(arc -> Math.max(arc.origin(), arc.destination()) >= whole.airports())
                                .flatMapToInt(arc -> IntStream.of(arc.origin(), arc.destination())),
                        Arrays.stream(tasks)
                                .mapToObj(whole.tasks()::get)
                                .flatMapToInt(task -> IntStream.of(task.origin(), task.destination())),
                        Arrays.stream(tails).map(tail -> whole.tails().get(tail).start()),
                        Arrays.stream(ends))
                .flatMap(IntStream::boxed)
                .distinct()
                .sorted()
                .toList();
    }
}
