package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.rules.AircraftClass;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Aircraft;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The fleet's classes, numbered in the order of their types' names.
 *
 * @param examples by class, one of its aircraft, which answers for all
 */
record AircraftClasses(List<String> examples, Map<String, Integer> byTail) {
    static AircraftClasses of(Schedule schedule) {
        Map<AircraftClass, Integer> numbers = new HashMap<>();
        List<String> examples = new ArrayList<>();
        Map<String, Integer> byTail = new HashMap<>();
        for (Aircraft aircraft : schedule.scenario().fleet().stream()
                .sorted(Comparator.comparing(Aircraft::type))
                .toList()) {
            int number =
                    numbers.computeIfAbsent(schedule.rules().fit().classOf(aircraft.name()), added -> examples.size());
            if (number == examples.size()) {
                examples.add(aircraft.name());
            }
            byTail.put(aircraft.name(), number);
        }
        return new AircraftClasses(examples, byTail);
    }

    int numberOf(String tail) {
        return Objects.requireNonNull(byTail.get(tail), tail);
    }
}
