package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Slot;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Joins slots with a limit of 0 into whole curfews. Imported days give one such slot for each hour and movement. */
final class Curfews {
    private Curfews() {}

    /** The curfews by airport. One that bars departures and arrivals over the same period is listed once. */
    static List<Slot> among(List<Slot> slots) {
        Map<String, List<Slot>> byAirport = slots.stream()
                .filter(slot -> slot.limit() == 0)
                .sorted(Comparator.comparing(Slot::period))
                .collect(Collectors.groupingBy(Slot::airport, TreeMap::new, Collectors.toList()));
        List<Slot> curfews = new ArrayList<>();
        byAirport.forEach((airport, closed) -> {
            List<Period> departures = joinedPeriods(closed, Movement.DEPARTURE);
            List<Period> arrivals = joinedPeriods(closed, Movement.ARRIVAL);
            for (Period period : departures) {
                boolean barsBoth = arrivals.remove(period);
                curfews.add(new Slot(airport, period, 0, barsBoth ? null : Movement.DEPARTURE));
            }
            arrivals.forEach(period -> curfews.add(new Slot(airport, period, 0, Movement.ARRIVAL)));
        });
        return curfews;
    }

    /** The periods in which a movement is barred, from slots in order of their start. */
    private static List<Period> joinedPeriods(List<Slot> closed, Movement movement) {
        List<Period> joined = new ArrayList<>();
        for (Slot slot : closed) {
            if (slot.movement() != null && slot.movement() != movement) {
                continue;
            }
            Period next = slot.period();
            int last = joined.size() - 1;
            if (last < 0 || joined.get(last).to().isBefore(next.from())) {
                joined.add(next);
            } else {
                Instant end = Collections.max(List.of(joined.get(last).to(), next.to()));
                joined.set(last, new Period(joined.get(last).from(), end));
            }
        }
        return joined;
    }
}
