package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The delays and cancellations that a scenario's disruptions impose, by flight. */
final class GivenChanges {
    private final Map<String, Integer> delays = new HashMap<>();
    private final Set<String> cancellations = new HashSet<>();

    GivenChanges(Scenario scenario) {
        scenario.disruptions(Disruption.Delay.class)
                .forEach(delay -> delays.merge(delay.flight(), delay.minutes(), Math::max));
        scenario.disruptions(Disruption.Cancellation.class).forEach(given -> cancellations.add(given.flight()));
    }

    int delay(Flight flight) {
        return delays.getOrDefault(flight.name(), 0);
    }

    boolean isCancelled(Flight flight) {
        return cancellations.contains(flight.name());
    }
}
