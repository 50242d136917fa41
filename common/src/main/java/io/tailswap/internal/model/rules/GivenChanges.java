package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The delays and cancellations that a scenario's disruptions impose, by flight. */
final class GivenChanges {
    /** An issued delay of up to this many minutes is never taken back. */
    private static final int SHORT_DELAY = 30;

    /** A longer one may be, if passengers get this many minutes' notice. */
    private static final int NOTICE = 60;

    private final Period window;
    private final Map<String, Integer> delays = new HashMap<>();
    private final Set<String> cancellations = new HashSet<>();

    GivenChanges(Scenario scenario) {
        window = scenario.window();
        scenario.disruptions(Disruption.Delay.class)
                .forEach(delay -> delays.merge(delay.flight(), delay.minutes(), Math::max));
        scenario.disruptions(Disruption.Cancellation.class).forEach(given -> cancellations.add(given.flight()));
    }

    int delay(Flight flight) {
        return delays.getOrDefault(flight.name(), 0);
    }

    /** The delay with which a flight leaves unless a plan changes it. */
    int expectedDelay(Flight flight) {
        return Math.max(delay(flight), Math.max(flight.issuedDelay(), announcedDelay(flight)));
    }

    /** The part of a flight's pinned or issued delay that no plan takes back. */
    int announcedDelay(Flight flight) {
        Flight.Pin pin = flight.terms().pin();
        int issued = flight.issuedDelay();
        if (pin != null || issued <= SHORT_DELAY) {
            return pin != null ? pin.delay() : issued;
        }
        return Math.max(0, Math.min(issued, NOTICE - window.minuteOf(flight.departure())));
    }

    boolean isCancelled(Flight flight) {
        return cancellations.contains(flight.name());
    }
}
