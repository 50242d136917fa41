package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.Instant;

/**
 * Good and bad days: the factor on every {@link PrimaryDelay} from one hour of the day on. Its logarithm and the
 * {@link Morning}'s lateness are jointly normal.
 *
 * @param hour in the scenario's time zone
 * @param spread the standard deviation of the logarithm
 */
public record DayFactor(
        int hour, double median, double spread, double morningMean, double morningSd, double correlation)
        implements Serializable {
    /** Of a scenario that has none. */
    public static final Outlook ORDINARY = new Outlook(1, 0);

    /** About how far, in minutes, one flight's share of the lateness strays from its day's. */
    private static final double FLIGHT_SD = 16;

    /** A morning is believed up to this many standard deviations from the usual, which is as far as records reach. */
    private static final double MOST_SURPRISE = 3;

    /** The log-normal distribution of the factor on one day. */
    public record Outlook(double median, double spread) implements Serializable {}

    /** For a scenario's window: by the last hour that has begun by its start, or else by the first. */
    public static Outlook outlookOf(Scenario scenario) {
        Instant now = scenario.window().from();
        int hour = now.atZone(scenario.timeZone()).getHour();
        return scenario.dayFactors().stream()
                .reduce((earlier, later) -> later.hour <= hour ? later : earlier)
                .map(factor -> factor.given(Morning.before(now, scenario.flights())))
                .orElse(ORDINARY);
    }

    /** The conditional distribution. A morning of few arrivals is a noisy reading, and counts for less. */
    public Outlook given(Morning morning) {
        if (morning.arrivals() == 0 || morningSd == 0) {
            return new Outlook(median, spread);
        }
        double readingSd = Math.sqrt(morningSd * morningSd + FLIGHT_SD * FLIGHT_SD / morning.arrivals());
        double link = correlation * morningSd / readingSd;
        double surprise =
                Math.max(-MOST_SURPRISE, Math.min(MOST_SURPRISE, (morning.lateness() - morningMean) / readingSd));
        return new Outlook(median * StrictMath.exp(spread * link * surprise), spread * Math.sqrt(1 - link * link));
    }
}
