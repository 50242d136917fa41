package io.tailswap.internal.model.scenario;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * How long the flights that were due out in the last hours have waited. It shows trouble sooner than arrivals do.
 *
 * @param departed those of the {@code flights} that have left
 * @param minutes the sum of their waits so far, each counting for at most half an hour
 */
public record Backlog(int flights, int departed, double minutes) {
    private static final Duration LOOK_BACK = Duration.ofHours(3);
    private static final double MOST_MINUTES = 30;

    /** The mean wait is pulled towards the usual one as if by this many more flights. */
    private static final double PRIOR_FLIGHTS = 10;

    /** Records seldom reach beyond this logarithm of the ratio to the usual wait. */
    private static final double MOST_SURPRISE = 1.5;

    /** The backlog at an instant. A flight with no actual departure by then is still waiting. */
    public static Backlog at(Instant now, List<Flight> flights) {
        int due = 0;
        int departed = 0;
        double minutes = 0;
        for (Flight flight : flights) {
            if (flight.departure().isBefore(now) && !flight.departure().isBefore(now.minus(LOOK_BACK))) {
                Instant left = flight.actualDeparture();
                Instant waitedUntil = now;
                if (left != null && !left.isAfter(now)) {
                    waitedUntil = left;
                    departed++;
                }
                due++;
                minutes += Math.max(
                        0,
                        Math.min(
                                MOST_MINUTES,
                                Duration.between(flight.departure(), waitedUntil)
                                                .toSeconds()
                                        / 60.0));
            }
        }
        return new Backlog(due, departed, minutes);
    }

    /** The logarithm of the mean wait over the usual one, which must be positive. */
    public double surprise(double usual) {
        double ratio = (minutes / usual + PRIOR_FLIGHTS) / (flights + PRIOR_FLIGHTS);
        return Math.max(-MOST_SURPRISE, Math.min(MOST_SURPRISE, StrictMath.log(ratio)));
    }
}
