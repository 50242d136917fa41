package io.tailswap.internal.planner.network;

import io.tailswap.internal.model.rules.MinTurns;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;

/**
 * Splits each turn in two, since an arc does not know which flight comes next. The <em>base</em> is the shortest turn at the
 * airport, and follows the inbound flight. The rest is the <em>lead</em>, and comes before the outbound one.
 */
final class TurnSplit {
    private final MinTurns turns;

    /** By airport, over the open flights that have a turn of their own. */
    private final Map<String, IntSummaryStatistics> ownTurns = new HashMap<>();

    TurnSplit(Schedule schedule) {
        turns = schedule.rules().turns();
        for (Flight flight : schedule.openFlights()) {
            Integer minutes = flight.terms().minTurn();
            if (minutes != null) {
                ownTurns.computeIfAbsent(flight.origin(), code -> new IntSummaryStatistics())
                        .accept(minutes);
            }
        }
    }

    int base(String tail, String airport) {
        IntSummaryStatistics own = ownTurns.get(airport);
        return own == null ? turns.of(tail, airport) : Math.min(own.getMin(), turns.of(tail, airport));
    }

    int lead(String tail, Flight flight) {
        return turns.before(tail, flight) - base(tail, flight.origin());
    }

    int longestLead(String tail, String airport) {
        IntSummaryStatistics own = ownTurns.get(airport);
        return own == null ? 0 : Math.max(own.getMax(), turns.of(tail, airport)) - base(tail, airport);
    }
}
