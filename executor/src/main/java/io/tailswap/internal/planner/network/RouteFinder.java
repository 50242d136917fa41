package io.tailswap.internal.planner.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds one aircraft's best route through some given arcs, within the slots that earlier routes have left. */
final class RouteFinder {
    private final Network network;
    private final RouteClaims claims;
    private final double breakPenalty;

    /** A way to reach the end of an arc, and what it has saved against skipping everything. */
    private record Step(int arc, double saving, @Nullable Step previous) {}

    RouteFinder(Network network) {
        this.network = network;
        claims = new RouteClaims(network);
        breakPenalty = network.worst().cost() + 1.0;
    }

    /** Takes the tasks and slots of a route that this has found, so that later routes cannot have them. */
    AircraftRoute commit(AircraftRoute route) {
        if (!tryCommit(route)) {
            throw new IllegalStateException("A route needs what another has taken");
        }
        return route;
    }

    /** The same for any route. False if some of them are gone. */
    boolean tryCommit(AircraftRoute route) {
        return claims.claim(route);
    }

    /** Routes for the whole fleet as a solution. There is none if they leave out a flight that weather holds. */
    static Optional<Solution> solutionOf(Network network, List<AircraftRoute> routes) {
        Predicate<Task> isHeld = task -> task.kind() == Task.Kind.HELD_FLIGHT;
        long held = routes.stream()
                .flatMapToInt(route -> Arrays.stream(route.arcs()))
                .mapToObj(arc -> network.taskOf(network.arcs().get(arc)))
                .filter(isHeld)
                .count();
        return held == network.tasks().stream().filter(isHeld).count()
                ? Optional.of(network.solution(routes))
                : Optional.empty();
    }

    /** The route that saves most and takes its flights in their scheduled order. Not ending at {@code end} is a break. */
    AircraftRoute best(int tail, List<Integer> arcs, int end) {
        Tail aircraft = network.tails().get(tail);
        List<Step> steps = stepsThrough(tail, arcs);
        Step last = null;
        double endBonus = aircraft.coversEndPosition() ? breakPenalty : 0;
        double most = aircraft.start() == end ? endBonus : 0;
        for (Step step : steps) {
            int place = arcOf(step).destination();
            double saving = step.saving() + (place == end ? endBonus : 0);
            if (network.places().isAirport(place) && saving > most) {
                most = saving;
                last = step;
            }
        }
        return new AircraftRoute(tail, path(last).mapToInt(Step::arc).sorted().toArray());
    }

    /** The best way to each of the arcs that the aircraft can reach. */
    private List<Step> stepsThrough(int tail, List<Integer> arcs) {
        List<Step> steps = new ArrayList<>();
        for (int index : arcs) {
            Arc arc = network.arcs().get(index);
            if (!claims.isDone(arc.task()) && network.allows(tail, arc)) {
                Step previous = bestBefore(arc, steps);
                boolean canBeFirst = arc.origin() == network.tails().get(tail).start() && hasRoom(arc, null);
                if (previous != null && (previous.saving() > 0 || !canBeFirst)) {
                    steps.add(new Step(index, previous.saving() + saving(arc), previous));
                } else if (canBeFirst) {
                    steps.add(new Step(index, saving(arc), null));
                }
            }
        }
        return steps;
    }

    private @Nullable Step bestBefore(Arc arc, List<Step> steps) {
        Step best = null;
        for (Step step : steps) {
            Arc earlier = arcOf(step);
            boolean connects = earlier.ready() <= arc.readyBy() && earlier.destination() == arc.origin();
            if (connects
                    && (best == null || step.saving() > best.saving())
                    && keepsOrder(arc, step)
                    && hasRoom(arc, step)) {
                best = step;
            }
        }
        return best;
    }

    private boolean keepsOrder(Arc arc, Step step) {
        Task task = network.taskOf(arc);
        if (!task.isFlight()) {
            return path(step).map(this::arcOf).noneMatch(done -> done.task() == arc.task());
        }
        return path(step)
                .map(this::arcOf)
                .map(network::taskOf)
                .filter(Task::isFlight)
                .limit(1)
                .allMatch(last -> last.flight() < task.flight());
    }

    private boolean hasRoom(Arc arc, @Nullable Step after) {
        return Arrays.stream(arc.slots())
                .allMatch(slot -> claims.roomIn(slot)
                        >= Stream.concat(Stream.of(arc), path(after).map(this::arcOf))
                                .flatMapToInt(each -> Arrays.stream(each.slots()))
                                .filter(used -> used == slot)
                                .count());
    }

    private double saving(Arc arc) {
        Task task = network.taskOf(arc);
        return switch (task.kind()) {
            // The half makes flying win a tie with cancelling.
            case FLIGHT, FERRY ->
                task.skipCost()
                        - arc.cost()
                        + 0.5
                        + breakPenalty * (task.breaksIfSkipped() - task.breaksIfDone(arc, false));
            case STAY -> breakPenalty;
            case HELD_FLIGHT -> breakPenalty * network.tasks().size();
        };
    }

    private Arc arcOf(Step step) {
        return network.arcs().get(step.arc());
    }

    private static Stream<Step> path(@Nullable Step last) {
        return Stream.iterate(last, Objects::nonNull, Step::previous);
    }
}
