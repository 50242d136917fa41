package io.tailswap.internal.improvement.rerouting;

import io.tailswap.internal.model.plan.CrewWindows;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Flight;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the crews of a plan ask of a route. Each crew keeps its flights, so a route that parts two of them makes the crew
 * change aircraft. On a day without crews they ask nothing.
 */
final class RouteCrews {
    private final CrewWindows windows;
    private final List<String> tails;
    private final boolean isActive;

    RouteCrews(Schedule schedule, Plan plan) {
        windows = new CrewWindows(schedule, plan);
        tails = schedule.scenario().fleet().stream().map(Aircraft::name).toList();
        isActive = schedule.scenario().hasCrews();
    }

    boolean isActive() {
        return isActive;
    }

    /** Whether a leg can be neither cancelled nor restored, since a crew's later flights depend on it or it would need a crew. */
    boolean isBound(int leg, Flight flight) {
        return isActive && (windows.carriesCrew(leg) || flight.staffing().hasCrew());
    }

    boolean allows(int leg, String tail) {
        return windows.allows(leg, tail);
    }

    /** The first departure of the leg at a stop. */
    int earliest(int tail, int[] route, int stop) {
        int time = windows.earliest(route[stop], tails.get(tail));
        for (CrewWindows.AircraftChange change : changesInto(route, stop)) {
            time = Math.max(time, change.landBy() + change.minutes());
        }
        return time;
    }

    /** Its last one, if it takes so many minutes. */
    int latest(int[] route, int stop, int block) {
        int time = windows.latest(route[stop]);
        for (CrewWindows.AircraftChange change : changesOutOf(route, stop)) {
            time = Math.min(time, change.landBy() - block);
        }
        return time;
    }

    /** Those of the crews that come to a stop's leg from another aircraft. */
    List<CrewWindows.AircraftChange> changesInto(int[] route, int stop) {
        return apart(windows.changesInto(route[stop]), change -> holds(route, 0, stop, change.inbound()));
    }

    /** Those of the crews that leave the aircraft after it. */
    List<CrewWindows.AircraftChange> changesOutOf(int[] route, int stop) {
        return apart(
                windows.changesOutOf(route[stop]), change -> holds(route, stop + 1, route.length, change.outbound()));
    }

    private static List<CrewWindows.AircraftChange> apart(
            List<CrewWindows.AircraftChange> changes, Predicate<CrewWindows.AircraftChange> staysOnBoard) {
        if (changes.size() > 1) {
            return changes.stream().filter(staysOnBoard.negate()).toList();
        }
        return changes.isEmpty() || staysOnBoard.test(changes.get(0)) ? List.of() : changes;
    }

    private static boolean holds(int[] route, int from, int to, int leg) {
        for (int stop = from; stop < to; stop++) {
            if (route[stop] == leg) {
                return true;
            }
        }
        return false;
    }
}
