package io.tailswap.internal.model.rules;

import io.tailswap.internal.model.scenario.Aircraft;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The least minutes at the gate. A flight's own figure holds. Otherwise the longer of the aircraft's and the airport's does, and failing both the scenario's. */
public final class MinTurns {
    private final int usual;
    private final Map<String, Integer> byTail = new HashMap<>();
    private final Map<String, Integer> byAirport = new HashMap<>();
    private final Map<String, Integer> transitsByTail = new HashMap<>();

    MinTurns(Scenario scenario) {
        usual = scenario.recovery().minTurn();
        for (Aircraft aircraft : scenario.fleet()) {
            Optional.ofNullable(aircraft.limits().minTurn()).ifPresent(minutes -> byTail.put(aircraft.name(), minutes));
            Optional.ofNullable(aircraft.details().minTransit())
                    .ifPresent(minutes -> transitsByTail.put(aircraft.name(), minutes));
        }
        for (Airport airport : scenario.airports()) {
            Optional.ofNullable(airport.minTurn()).ifPresent(minutes -> byAirport.put(airport.code(), minutes));
        }
    }

    /** At an airport, for an aircraft and a flight that have no figure of their own. */
    public int at(String airport) {
        return byAirport.getOrDefault(airport, usual);
    }

    /** At an airport, before a flight that has no figure of its own. */
    public int of(String tail, String airport) {
        Integer own = byTail.get(tail);
        return own == null ? at(airport) : Math.max(own, byAirport.getOrDefault(airport, 0));
    }

    /** Before this aircraft flies this flight, unless the turn is a short scheduled one. */
    public int before(String tail, Flight flight) {
        Integer own = flight.terms().minTurn();
        return own != null ? own : of(tail, flight.origin());
    }

    /** The same after a known flight. Between two legs of one flight, the aircraft's transit time replaces its turn. */
    int between(String tail, Flight inbound, Flight outbound) {
        Integer transit = outbound.terms().continues().contains(inbound.name()) ? transitsByTail.get(tail) : null;
        return transit == null || outbound.terms().minTurn() != null ? before(tail, outbound) : transit;
    }

    /** Between two successive flights of one rotation: the least turn, or the scheduled one if shorter. An overlap is no turn, and nor
     * is the time between two flights that only a plan in force has put together. */
    int asScheduled(Flight inbound, Flight outbound) {
        int least = between(outbound.aircraft(), inbound, outbound);
        int scheduled = new Period(inbound.arrival(), outbound.departure()).minutes();
        return scheduled < 0
                        || !inbound.publishedAircraft().equals(outbound.aircraft())
                        || !outbound.publishedAircraft().equals(outbound.aircraft())
                ? least
                : Math.min(least, scheduled);
    }
}
