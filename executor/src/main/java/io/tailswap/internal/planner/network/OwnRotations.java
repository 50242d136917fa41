package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plan in which every aircraft makes the best of its own flights. It takes milliseconds at any size, so there is always
 * something to show, and it tells which aircraft the disruption reaches.
 */
public final class OwnRotations {
    private final Network network;
    private final int[] slotRoom;
    private final double breakPenalty;
    private final AircraftRoute[] itineraries;
    private final BitSet disturbed = new BitSet();

    /** A way to reach the end of an arc, and what it has saved against skipping everything. */
    private record Step(int arc, double saving, @Nullable Step previous) {}

    public OwnRotations(Network network) {
        this.network = network;
        slotRoom = network.slotLimits().clone();
        breakPenalty = network.worst().cost() + 1.0;
        itineraries = new AircraftRoute[network.tails().size()];
        Map<Integer, List<Integer>> ownArcs = IntStream.range(0, network.arcs().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        arc -> network.taskOf(network.arcs().get(arc)).owner()));
        Map<Integer, Long> ownTasks =
                network.tasks().stream().collect(Collectors.groupingBy(Task::owner, Collectors.counting()));
        // Aircraft that can keep to the schedule have the first claim on slots.
        for (int tail = 0; tail < itineraries.length; tail++) {
            AircraftRoute punctual = best(
                    tail,
                    ownArcs.getOrDefault(tail, List.of()).stream()
                            .filter(arc -> network.arcs().get(arc).delay() == 0)
                            .toList());
            if (punctual.arcs().length == ownTasks.getOrDefault(tail, 0L)
                    && network.endOf(punctual) == scheduledEnd(tail)) {
                commit(punctual);
            } else {
                disturbed.set(tail);
            }
        }
        disturbed.stream().forEach(tail -> commit(best(tail, ownArcs.getOrDefault(tail, List.of()))));
    }

    /** The aircraft that cannot fly their schedule as it stands. */
    public BitSet disturbed() {
        return (BitSet) disturbed.clone();
    }

    public AircraftRoute itinerary(int tail) {
        return itineraries[tail];
    }

    /** Empty in the rare case that slots, shared out one aircraft at a time, do not stretch. */
    public Optional<Solution> solution() {
        Predicate<Task> isHeld = task -> task.kind() == Task.Kind.HELD_FLIGHT;
        long held = Arrays.stream(itineraries)
                .flatMapToInt(itinerary -> Arrays.stream(itinerary.arcs()))
                .mapToObj(arc -> network.taskOf(network.arcs().get(arc)))
                .filter(isHeld)
                .count();
        return held == network.tasks().stream().filter(isHeld).count()
                ? Optional.of(network.solution(List.of(itineraries)))
                : Optional.empty();
    }

    private void commit(AircraftRoute itinerary) {
        itineraries[itinerary.tail()] = itinerary;
        Arrays.stream(itinerary.arcs())
                .flatMap(arc -> Arrays.stream(network.arcs().get(arc).slots()))
                .forEach(slot -> slotRoom[slot]--);
    }

    /** The longest path through the aircraft's own arcs that takes its flights in their scheduled order. */
    private AircraftRoute best(int tail, List<Integer> arcs) {
        Tail aircraft = network.tails().get(tail);
        List<Step> steps = new ArrayList<>();
        for (int index : arcs) {
            Arc arc = network.arcs().get(index);
            if (network.allows(tail, arc)) {
                Step previous = bestBefore(arc, steps);
                boolean canBeFirst = network.taskOf(arc).origin() == aircraft.start() && hasRoom(arc, null);
                if (previous != null && (previous.saving() > 0 || !canBeFirst)) {
                    steps.add(new Step(index, previous.saving() + saving(arc), previous));
                } else if (canBeFirst) {
                    steps.add(new Step(index, saving(arc), null));
                }
            }
        }
        Step last = null;
        double most = aircraft.start() == aircraft.end() ? breakPenalty : 0;
        for (Step step : steps) {
            double saving =
                    step.saving() + (network.taskOf(arcOf(step)).destination() == aircraft.end() ? breakPenalty : 0);
            if (saving > most) {
                most = saving;
                last = step;
            }
        }
        return new AircraftRoute(tail, path(last).mapToInt(Step::arc).sorted().toArray());
    }

    private @Nullable Step bestBefore(Arc arc, List<Step> steps) {
        Task task = network.taskOf(arc);
        Step best = null;
        for (Step step : steps) {
            Arc earlier = arcOf(step);
            boolean connects = earlier.ready() <= arc.departure()
                    && network.taskOf(earlier).destination() == task.origin();
            if (connects
                    && (best == null || step.saving() > best.saving())
                    && keepsOrder(task, step)
                    && hasRoom(arc, step)) {
                best = step;
            }
        }
        return best;
    }

    private boolean keepsOrder(Task task, Step step) {
        return !task.isFlight()
                || path(step)
                        .map(this::arcOf)
                        .map(network::taskOf)
                        .filter(Task::isFlight)
                        .limit(1)
                        .allMatch(last -> last.flight() < task.flight());
    }

    private boolean hasRoom(Arc arc, @Nullable Step after) {
        return Arrays.stream(arc.slots())
                .allMatch(slot -> slotRoom[slot]
                        >= Stream.concat(Stream.of(arc), path(after).map(this::arcOf))
                                .flatMapToInt(each -> Arrays.stream(each.slots()))
                                .filter(used -> used == slot)
                                .count());
    }

    private double saving(Arc arc) {
        Task task = network.taskOf(arc);
        return switch (task.kind()) {
            // The half makes flying win a tie with cancelling.
            case FLIGHT -> task.skipCost() - arc.cost() + 0.5;
            case STAY -> breakPenalty;
            case HELD_FLIGHT -> breakPenalty * network.tasks().size();
        };
    }

    private int scheduledEnd(int tail) {
        return network.stand(
                network.tails().get(tail).type(), network.tails().get(tail).end());
    }

    private Arc arcOf(Step step) {
        return network.arcs().get(step.arc());
    }

    private static Stream<Step> path(@Nullable Step last) {
        return Stream.iterate(last, Objects::nonNull, Step::previous);
    }
}
