package io.tailswap.internal.data.estimation;

import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Morning;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** How much later than all arrivals those at each airport were, at each hour of the recorded days, and what is usual. */
final class AirportMornings {
    private final Map<String, Airport> airports;
    private final Map<Instant, Map<String, Double>> excesses = new HashMap<>();
    private final Map<AirportHour, DoubleSummaryStatistics> usual = new HashMap<>();

    private record AirportHour(String airport, int localHour) {}

    AirportMornings(Map<String, Airport> airports) {
        this.airports = airports;
    }

    /** Records the morning before an instant. */
    void add(Instant now, List<Flight> flights) {
        Map<String, Double> excess = Morning.excessByAirport(now, flights);
        excess.keySet().retainAll(airports.keySet());
        excesses.put(now, excess);
        excess.forEach((airport, minutes) -> usual.computeIfAbsent(
                        hourOf(airport, now), first -> new DoubleSummaryStatistics())
                .accept(minutes));
    }

    /** The mean excess of the mornings that end in this hour of the airport's clock. */
    double usualExcess(String airport, int localHour) {
        DoubleSummaryStatistics seen = usual.get(new AirportHour(airport, localHour));
        return seen == null ? 0 : seen.getAverage();
    }

    /** By airport, a recorded morning's excess less the usual one. */
    Map<String, Double> surprisesAt(Instant now) {
        Map<String, Double> surprises = new HashMap<>(Objects.requireNonNull(excesses.get(now)));
        surprises.replaceAll((airport, minutes) -> minutes - usualExcess(airport, hourOf(airport, now).localHour));
        return surprises;
    }

    private AirportHour hourOf(String airport, Instant now) {
        return new AirportHour(
                airport,
                now.atZone(Objects.requireNonNull(airports.get(airport)).timeZone())
                        .getHour());
    }
}
