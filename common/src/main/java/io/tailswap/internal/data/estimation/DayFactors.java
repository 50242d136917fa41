package io.tailswap.internal.data.estimation;

import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Backlog;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Morning;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.Covariance;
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

    private static final int HOURS = 24;

    /** The backlog and the weekdays have more parameters, and need this many well recorded mornings. */
    private static final int LEAST_DAYS_FOR_BACKLOG = 14;

    /** The airports and single flights may account for at most this share of the variance that the morning leaves. */
    private static final double MOST_LOCAL_SHARE = 0.9;

    private final HourlyMeans gate;
    private final HourlyMeans taxi;
    private final ZoneId zone;
    private final SortedMap<LocalDate, List<HourlyMeans.Delay>> gateDays;
    private final SortedMap<LocalDate, List<HourlyMeans.Delay>> taxiDays;
    private final AirportMornings mornings;

    DayFactors(HourlyMeans gate, HourlyMeans taxi, Map<String, Airport> airports, ZoneId zone) {
        this.gate = gate;
        this.taxi = taxi;
        this.zone = zone;
        gateDays = gate.byDate();
        taxiDays = taxi.byDate();
        mornings = new AirportMornings(airports);
        gateDays.forEach((date, delays) -> {
            List<Flight> flights = flightsOf(delays);
            IntStream.range(0, HOURS).forEach(hour -> mornings.add(instantOf(date, hour), flights));
        });
    }

    AirportMornings mornings() {
        return mornings;
    }

    /** A factor for each hour that has enough days. */
    List<DayFactor> estimate() {
        List<DayFactor> factors = new ArrayList<>();
        for (int hour = 0; hour < HOURS; hour++) {
            List<RestOfDay> days = new ArrayList<>();
            for (Map.Entry<LocalDate, List<HourlyMeans.Delay>> date : gateDays.entrySet()) {
                Instant now = instantOf(date.getKey(), hour);
                List<HourlyMeans.Delay> rest = dueFrom(now, date.getValue());
                if (rest.size() >= LEAST_FLIGHTS) {
                    List<Flight> flights = flightsOf(date.getValue());
                    days.add(new RestOfDay(
                            new RestOfDay.Start(
                                    date.getKey().getDayOfWeek(),
                                    Morning.before(now, flights),
                                    Backlog.at(now, flights),
                                    mornings.surprisesAt(now)),
                            gate,
                            rest,
                            taxi.ratio(dueFrom(now, taxiDays.getOrDefault(date.getKey(), List.of())))));
                }
            }
            if (days.size() >= LEAST_DAYS) {
                factors.add(factorOf(hour, days));
            }
        }
        return factors;
    }

    private Instant instantOf(LocalDate date, int hour) {
        return date.atTime(hour, 0).atZone(zone).toInstant();
    }

    private static List<Flight> flightsOf(List<HourlyMeans.Delay> delays) {
        return delays.stream().map(delay -> delay.leg().flight()).toList();
    }

    private static List<HourlyMeans.Delay> dueFrom(Instant now, List<HourlyMeans.Delay> delays) {
        return delays.stream()
                .filter(delay -> !delay.leg().flight().departure().isBefore(now))
                .toList();
    }

    /**
     * The total's variance is that of a new day's Student predictive distribution, and so allows for the error of the
     * estimates. The simulation adds the variance of airports and of single flights by itself, so that part is taken out,
     * in a way that keeps the mean and the morning's effect.
     */
    private static DayFactor factorOf(int hour, List<RestOfDay> days) {
        DayFactor.Airports airports = AirportFactors.estimate(days);
        double noise = Sample.of(valuesOf(days, day -> AirportFactors.varianceOfTotal(day, airports)))
                .mean();
        List<RestOfDay> seen = days.stream()
                .filter(day -> day.start().morning().arrivals() >= DayFactor.LEAST_RECORDED)
                .toList();
        boolean informed = seen.size() >= LEAST_DAYS;
        double[] lateness =
                informed ? valuesOf(seen, day -> day.start().morning().lateness()) : new double[2];
        Sample mornings = Sample.of(lateness);
        Sharpening sharper = sharpening(seen, airports.slope(), mornings.mean(), noise);
        ToDoubleFunction<RestOfDay> logFactor = day -> StrictMath.log(day.factor(airports.slope())
                / sharper.weekdays.get(day.start().weekday().getValue() - 1));
        Sample logFactors = Sample.of(valuesOf(days, logFactor));
        double total =
                logFactors.variance() * (days.size() + 1.0) / days.size() * (days.size() - 1) / (days.size() - 3);
        double correlation = informed
                ? adjusted(new PearsonsCorrelation().correlation(lateness, valuesOf(seen, logFactor)), seen.size())
                : 0;
        double local = Math.min(noise, MOST_LOCAL_SHARE * total * (1 - correlation * correlation));
        return new DayFactor(
                hour,
                rounded(StrictMath.exp(logFactors.mean() + local / 2)),
                rounded(Math.sqrt(total - local)),
                rounded(mornings.mean()),
                rounded(mornings.sd()),
                correlation == 0 ? 0 : rounded(correlation * Math.sqrt(total / (total - local))),
                taxiOf(days),
                new DayFactor.Airports(rounded(airports.slope()), rounded(airports.spread())),
                sharper.backlog,
                sharper.weekdays);
    }

    /** The parts of a factor that only many well recorded mornings can give. */
    private record Sharpening(DayFactor.BacklogLink backlog, List<Double> weekdays) {}

    private static Sharpening sharpening(
            List<RestOfDay> seen, double airportSlope, double usualLateness, double noise) {
        List<RestOfDay> days = seen.stream()
                .filter(day -> day.start().backlog().departed() >= DayFactor.LEAST_RECORDED)
                .toList();
        double usualWait = days.size() < LEAST_DAYS_FOR_BACKLOG
                ? 0
                : rounded(Sample.of(valuesOf(
                                days,
                                day -> day.start().backlog().minutes()
                                        / day.start().backlog().flights()))
                        .mean());
        if (usualWait == 0) {
            return new Sharpening(DayFactor.BacklogLink.NONE, DayFactor.EQUAL_WEEKDAYS);
        }
        DayRegression line = DayRegression.of(
                valuesOf(days, day -> StrictMath.log(day.factor(airportSlope))),
                List.of(
                        valuesOf(days, day -> day.start().backlog().surprise(usualWait)),
                        valuesOf(days, day -> day.start().morning().lateness() - usualLateness)),
                days.stream().map(day -> day.start().weekday()).toList());
        double local = Math.min(noise, MOST_LOCAL_SHARE * line.variance());
        return new Sharpening(
                new DayFactor.BacklogLink(
                        usualWait,
                        rounded(StrictMath.exp(line.intercept() + local / 2)),
                        rounded(Math.min(
                                DayFactor.BacklogLink.MOST_POWER, line.slopes().get(0))),
                        rounded(Math.min(
                                DayFactor.BacklogLink.MOST_LATENESS_SLOPE,
                                line.slopes().get(1))),
                        rounded(Math.sqrt(line.variance() - local))),
                line.weekdays().stream()
                        .map(effect -> rounded(StrictMath.exp(effect)))
                        .toList());
    }

    /** The least-squares line of the logarithms, with its slope kept from 0 to 1. */
    private static DayFactor.Taxi taxiOf(List<RestOfDay> days) {
        double[] gates = valuesOf(days, day -> StrictMath.log(day.factor(0)));
        double[] taxis = valuesOf(days, RestOfDay::logTaxiFactor);
        double variance = Sample.of(gates).variance();
        double power =
                variance == 0 ? 0 : Math.max(0, Math.min(1, new Covariance().covariance(gates, taxis) / variance));
        return new DayFactor.Taxi(
                rounded(StrictMath.exp(
                        Sample.of(taxis).mean() - power * Sample.of(gates).mean())),
                rounded(power));
    }

    private static double[] valuesOf(List<RestOfDay> days, ToDoubleFunction<RestOfDay> value) {
        return days.stream().mapToDouble(value).toArray();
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
