package io.tailswap.internal.model.scenario;

import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Good and bad days: the factor on every {@link PrimaryDelay} from one hour of the day on. Its logarithm and the
 * {@link Morning}'s lateness are jointly normal.
 *
 * @param hour in the scenario's time zone
 * @param spread the standard deviation of the logarithm
 * @param weekdays a further factor for each day of the week, from Monday
 */
public record DayFactor(
        int hour,
        double median,
        double spread,
        double morningMean,
        double morningSd,
        double correlation,
        Taxi taxi,
        Airports airports,
        BacklogLink backlog,
        List<Double> weekdays)
        implements Serializable {
    /** A morning counts as well recorded with this many arrivals and as many departures. */
    public static final int LEAST_RECORDED = 10;

    public static final List<Double> EQUAL_WEEKDAYS = Collections.nCopies(DayOfWeek.values().length, 1.0);

    /** Of a scenario that has none. */
    private static final DayFactor ORDINARY = new DayFactor(0, 1, 0, 0, 0, 0);

    /** About how far, in minutes, one flight's share of the lateness strays from its day's. */
    private static final double FLIGHT_SD = 16;

    /** A morning is believed up to this many standard deviations from the usual, which is as far as records reach. */
    private static final double MOST_SURPRISE = 3;

    /** The log-normal distribution of a factor on one day. */
    public record Outlook(double median, double spread) implements Serializable {}

    /** How taxi delays follow gate delays. They vary less between days, so the power is below 1. */
    public record Taxi(double scale, double power) implements Serializable {
        public static final Taxi AS_GATE = new Taxi(1, 1);

        public double factorFor(double gateFactor) {
            return scale * StrictMath.pow(gateFactor, power);
        }
    }

    /**
     * Each airport's own log-normal factor on the flights that leave it or are bound for it.
     *
     * @param slope the rise in the logarithm of its mean for each minute of the morning's surprise there
     * @param spread the standard deviation of its logarithm
     */
    public record Airports(double slope, double spread) implements Serializable {
        /** At this slope, 20 minutes of surprise already multiply the delays by 7. */
        public static final double MOST_SLOPE = 0.1;

        public static final Airports ALIKE = new Airports(0, 0);

        /** For an airport whose excess of lateness is this many minutes above its usual one. */
        public Outlook given(double surprise) {
            return new Outlook(StrictMath.exp(slope * surprise - spread * spread / 2), spread);
        }
    }

    /**
     * The factor on a well recorded morning: a regression of its logarithm on the {@link Backlog} and on the lateness.
     *
     * @param usualWait the mean wait of a flight in the backlog, or 0 if there is no such regression
     * @param median of the factor, when both are as usual
     * @param power the slope on the backlog's surprise
     * @param latenessSlope the slope on a minute of lateness
     * @param spread the standard deviation that is left
     */
    public record BacklogLink(double usualWait, double median, double power, double latenessSlope, double spread)
            implements Serializable {
        public static final double MOST_POWER = 10;
        public static final double MOST_LATENESS_SLOPE = 1;
        public static final BacklogLink NONE = new BacklogLink(0, 1, 0, 0, 0);
    }

    public DayFactor {
        weekdays = List.copyOf(weekdays);
    }

    /** One factor for every airport and weekday, and for gate and taxi delays alike. */
    public DayFactor(int hour, double median, double spread, double morningMean, double morningSd, double correlation) {
        this(
                hour,
                median,
                spread,
                morningMean,
                morningSd,
                correlation,
                Taxi.AS_GATE,
                Airports.ALIKE,
                BacklogLink.NONE,
                EQUAL_WEEKDAYS);
    }

    /** For a scenario's window: that of the last hour that has begun by its start, or else the first. */
    public static DayFactor of(Scenario scenario) {
        int hour = scenario.window().from().atZone(scenario.timeZone()).getHour();
        return scenario.dayFactors().stream()
                .reduce((earlier, later) -> later.hour <= hour ? later : earlier)
                .orElse(ORDINARY);
    }

    /**
     * The factor that all of a scenario's flights share, given its morning and its weekday.
     *
     * @param overdue the flights that were due out before the window, and are still to leave
     */
    public static Outlook outlookOf(Scenario scenario, List<Flight> overdue) {
        Instant now = scenario.window().from();
        Stream<Flight> departed = scenario.flights().stream()
                .filter(flight -> flight.actualDeparture() != null && !overdue.contains(flight));
        DayFactor row = of(scenario);
        Outlook outlook = row.given(
                Morning.before(now, scenario.flights()),
                Backlog.at(now, Stream.concat(departed, overdue.stream()).toList()));
        return new Outlook(
                outlook.median * row.on(now.atZone(scenario.timeZone()).getDayOfWeek()), outlook.spread);
    }

    /** The further factor on a day of the week. */
    public double on(DayOfWeek weekday) {
        return weekdays.get(weekday.getValue() - 1);
    }

    /** The distribution given both readings, or given the arrivals alone if the morning is not well recorded. */
    public Outlook given(Morning morning, Backlog waiting) {
        if (backlog.usualWait == 0 || Math.min(morning.arrivals(), waiting.departed()) < LEAST_RECORDED) {
            return given(morning);
        }
        double most = MOST_SURPRISE * morningSd;
        double lateness = Math.max(-most, Math.min(most, morning.lateness() - morningMean));
        return new Outlook(
                backlog.median
                        * StrictMath.exp(
                                backlog.power * waiting.surprise(backlog.usualWait) + backlog.latenessSlope * lateness),
                backlog.spread);
    }

    /** The factor of each of {@link Scenario#airports()}, given its morning. */
    public static List<Outlook> airportOutlooksOf(Scenario scenario) {
        Instant now = scenario.window().from();
        Airports model = of(scenario).airports;
        Map<String, Double> excess = Morning.excessByAirport(now, scenario.flights());
        return scenario.airports().stream()
                .map(airport -> {
                    Double seen = excess.get(airport.code());
                    return model.given(seen == null ? 0 : seen - usualExcess(scenario, airport));
                })
                .toList();
    }

    private static double usualExcess(Scenario scenario, Airport airport) {
        int hour = scenario.window().from().atZone(airport.timeZone()).getHour();
        return scenario.primaryDelays().stream()
                .filter(row -> row.hour() == hour && row.airport().equals(airport.code()))
                .mapToDouble(PrimaryDelay::morningExcess)
                .sum();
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
