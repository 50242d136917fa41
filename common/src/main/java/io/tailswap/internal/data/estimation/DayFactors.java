package io.tailswap.internal.data.estimation;

import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.Morning;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Estimates good and bad days. For each hour: how the gate delays in the rest of a day compare with their usual level,
 * and how they correlate with the lateness of that day's morning.
 */
final class DayFactors {
    /** With fewer days, a standard deviation is too uncertain to use in forecasts. */
    static final int LEAST_DAYS = 7;

    /** The rest of a day is used only if it has this many flights. */
    static final int LEAST_FLIGHTS = 30;

    /** A morning is used only if it has this many arrivals. */
    private static final int LEAST_ARRIVALS = 10;

    /** Quick turns can make a good day's total delay zero or negative, which has no logarithm. */
    private static final double LEAST_FACTOR = 0.1;

    private DayFactors() {}

    private record Day(Morning morning, double logFactor) {}

    static List<DayFactor> estimate(HourlyMeans gate, ZoneId zone) {
        SortedMap<LocalDate, List<HourlyMeans.Delay>> byDate = gate.byDate();
        List<DayFactor> factors = new ArrayList<>();
        for (int hour = 0; hour < 24; hour++) {
            List<Day> days = new ArrayList<>();
            for (Map.Entry<LocalDate, List<HourlyMeans.Delay>> date : byDate.entrySet()) {
                split(
                                gate,
                                date.getValue(),
                                date.getKey().atTime(hour, 0).atZone(zone).toInstant())
                        .ifPresent(days::add);
            }
            if (days.size() >= LEAST_DAYS) {
                factors.add(factorOf(hour, days));
            }
        }
        return factors;
    }

    private static Optional<Day> split(HourlyMeans gate, List<HourlyMeans.Delay> day, Instant now) {
        List<HourlyMeans.Delay> rest = day.stream()
                .filter(delay -> !delay.leg().flight().departure().isBefore(now))
                .toList();
        if (rest.size() < LEAST_FLIGHTS) {
            return Optional.empty();
        }
        Morning morning = Morning.before(
                now, day.stream().map(delay -> delay.leg().flight()).toList());
        return Optional.of(new Day(morning, StrictMath.log(Math.max(LEAST_FACTOR, gate.ratio(rest)))));
    }

    /** The spread is that of a new day's Student predictive distribution, and so allows for the error of the estimates. */
    private static DayFactor factorOf(int hour, List<Day> days) {
        Sample logFactors = Sample.of(days.stream().mapToDouble(Day::logFactor).toArray());
        double median = StrictMath.exp(logFactors.mean());
        double spread =
                logFactors.sd() * Math.sqrt((days.size() + 1.0) / days.size() * (days.size() - 1) / (days.size() - 3));
        List<Day> seen = days.stream()
                .filter(day -> day.morning.arrivals() >= LEAST_ARRIVALS)
                .toList();
        if (seen.size() < LEAST_DAYS) {
            return new DayFactor(hour, rounded(median), rounded(spread), 0, 0, 0);
        }
        double[] lateness =
                seen.stream().mapToDouble(day -> day.morning.lateness()).toArray();
        double correlation = new PearsonsCorrelation()
                .correlation(lateness, seen.stream().mapToDouble(Day::logFactor).toArray());
        Sample mornings = Sample.of(lateness);
        return new DayFactor(
                hour,
                rounded(median),
                rounded(spread),
                rounded(mornings.mean()),
                rounded(mornings.sd()),
                rounded(adjusted(correlation, seen.size())));
    }

    /**
     * The square root of the adjusted R², which removes the correlation expected by chance. A negative correlation is
     * treated as 0.
     */
    private static double adjusted(double correlation, int days) {
        double explained = 1 - (1 - correlation * correlation) * (days - 1) / (days - 2);
        return correlation > 0 && explained > 0 ? Math.sqrt(explained) : 0;
    }

    private static double rounded(double value) {
        return Math.round(1000 * value) / 1000.0;
    }
}
