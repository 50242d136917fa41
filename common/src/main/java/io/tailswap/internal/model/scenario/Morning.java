package io.tailswap.internal.model.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What the flights that arrived in the last hours say of the day.
 *
 * @param lateness their mean arrival delay, each counting for at most half an hour either way
 */
public record Morning(int arrivals, double lateness) {
    private static final Duration LOOK_BACK = Duration.ofHours(6);

    /** One very late flight says little about the others. */
    private static final double MOST_MINUTES = 30;

    /** An airport's excess is shrunk towards 0 as if by this many more arrivals. */
    private static final double PRIOR_ARRIVALS = 10;

    /** The morning before an instant. Arrivals after it are ignored, since they can only be expectations. */
    public static Morning before(Instant now, List<Flight> flights) {
        int arrivals = 0;
        double sum = 0;
        for (Flight flight : flights) {
            Instant arrived = flight.actualArrival();
            if (arrived != null && !arrived.isAfter(now) && arrived.isAfter(now.minus(LOOK_BACK))) {
                double delay = Duration.between(flight.arrival(), arrived).toSeconds() / 60.0;
                sum += Math.max(-MOST_MINUTES, Math.min(MOST_MINUTES, delay));
                arrivals++;
            }
        }
        return new Morning(arrivals, arrivals == 0 ? 0 : sum / arrivals);
    }

    /**
     * By airport, the minutes by which the morning's arrivals there were later than all of them. An airport without such
     * an arrival is left out.
     */
    public static Map<String, Double> excessByAirport(Instant now, List<Flight> flights) {
        double everywhere = before(now, flights).lateness;
        Map<String, Double> excess = new TreeMap<>();
        flights.stream().collect(Collectors.groupingBy(Flight::destination)).forEach((airport, inbound) -> {
            Morning here = before(now, inbound);
            if (here.arrivals > 0) {
                excess.put(airport, (here.lateness - everywhere) * here.arrivals / (here.arrivals + PRIOR_ARRIVALS));
            }
        });
        return excess;
    }
}
