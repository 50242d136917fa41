package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Crew;
import io.tailswap.internal.model.scenario.Staffing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How the crews on a flight differ from the schedule.
 *
 * @param reserves the names of the reserve crews
 */
public record CrewChange(Staffing before, Staffing after, Set<String> reserves) {

    /** By name, for the flights that a plan flies with other crews. */
    static Map<String, CrewChange> byFlight(Schedule schedule, Plan plan) {
        Map<String, Staffing> staffing = plan.staffing(schedule);
        Set<String> reserves = schedule.scenario().crews().members().stream()
                .filter(Crew::reserve)
                .map(Crew::name)
                .collect(Collectors.toSet());
        Map<String, CrewChange> changes = new HashMap<>();
        plan.legs().map(Leg::flight).forEach(flight -> {
            Staffing after = staffing.getOrDefault(flight.name(), Staffing.NONE);
            if (!after.equals(flight.staffing())) {
                changes.put(flight.name(), new CrewChange(flight.staffing(), after, reserves));
            }
        });
        return changes;
    }

    /** Such as "reserve crew R1 flies it in place of C3; crew C3 rides as passengers". */
    String instruction() {
        List<String> parts = new ArrayList<>();
        if (!after.crew().equals(before.crew())) {
            parts.add((after.hasCrew() ? named(after.crew()) + " flies it" : "no crew flies it")
                    + (before.hasCrew() ? " in place of " + before.crew() : ""));
        }
        after.riders().stream()
                .filter(rider -> !before.riders().contains(rider))
                .forEach(rider -> parts.add(named(rider) + " rides as passengers"));
        before.riders().stream()
                .filter(rider -> !after.names().contains(rider))
                .forEach(rider -> parts.add(named(rider) + " no longer rides on it"));
        return String.join("; ", parts);
    }

    private String named(String crew) {
        return (reserves.contains(crew) ? "reserve crew " : "crew ") + crew;
    }
}
