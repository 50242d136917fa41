package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The periods in which each airport is closed, with those that touch or overlap joined into one. */
public final class Closures {
    private final Map<String, List<Period>> byAirport = new TreeMap<>();

    Closures(Scenario scenario) {
        scenario.closures().stream()
                .sorted(Comparator.comparing(Disruption.Closure::period))
                .forEach(this::add);
    }

    /** In order of time. */
    public List<Period> at(String airport) {
        return Collections.unmodifiableList(byAirport.getOrDefault(airport, List.of()));
    }

    /** The given time if the airport is open then, and otherwise its reopening. */
    Instant nextOpen(String airport, Instant time) {
        return at(airport).stream()
                .filter(closure -> closure.contains(time))
                .map(Period::to)
                .findFirst()
                .orElse(time);
    }

    private void add(Disruption.Closure closure) {
        List<Period> periods = byAirport.computeIfAbsent(closure.airport(), airport -> new ArrayList<>());
        Period period = closure.period();
        Period last = periods.isEmpty() ? null : periods.get(periods.size() - 1);
        if (last == null || last.to().isBefore(period.from())) {
            periods.add(period);
        } else if (last.to().isBefore(period.to())) {
            periods.set(periods.size() - 1, new Period(last.from(), period.to()));
        }
    }
}
