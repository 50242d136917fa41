package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Formats a day's times, either local to an airport or in the zone of the chart's axis. */
final class LocalTimes {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
    private static final DateTimeFormatter DAY_AND_CLOCK = DateTimeFormatter.ofPattern("d MMM HH:mm", Locale.US);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.US);

    private final Schedule schedule;
    private final ZoneId axisZone;

    /** A whole hour on the axis, in minutes from the window's start. */
    record Hour(int minute, String clock) {}

    LocalTimes(Schedule schedule) {
        this.schedule = schedule;
        ZoneId own = schedule.scenario().timeZone();
        axisZone = own.normalized().equals(ZoneOffset.UTC)
                ? busiestAirport(schedule.scenario())
                        .map(code -> schedule.airport(code).timeZone())
                        .orElse(own)
                : own;
    }

    static String clock(ZonedDateTime time) {
        return CLOCK.format(time);
    }

    /** The clock time, followed by "+1d" or the like if it is on a later date. */
    static String clockFrom(LocalDate date, ZonedDateTime time) {
        long days = ChronoUnit.DAYS.between(date, time.toLocalDate());
        return clock(time) + (days > 0 ? " +" + days + "d" : "");
    }

    String dayAndClockAt(String airport, Instant time) {
        return DAY_AND_CLOCK.format(time.atZone(schedule.airport(airport).timeZone()));
    }

    String clockAt(String airport, Instant time) {
        return clock(time.atZone(schedule.airport(airport).timeZone()));
    }

    /** The scenario's zone, or the busiest airport's if that is UTC. */
    String axisZone() {
        return axisZone.equals(ZoneOffset.UTC) ? "UTC" : axisZone.getId();
    }

    /** Minutes from the window's start. A time that is centuries away gets the nearest {@code int}. */
    int axisMinute(Instant time) {
        return (int) Math.floor(schedule.scenario().window().timeOf(time));
    }

    /** Such as "08:15–11:00". It names the days unless the period lies within the window's first day. */
    String axisPeriod(Period period) {
        ZonedDateTime from = period.from().atZone(axisZone);
        ZonedDateTime to = period.to().atZone(axisZone);
        String start = axisTime(period.from());
        return to.toLocalDate().equals(from.toLocalDate())
                ? start + "–" + clock(to)
                : start + " to " + DAY_AND_CLOCK.format(to);
    }

    /** It names the day unless that is the window's first. */
    String axisTime(Instant time) {
        LocalDate firstDay = LocalDate.ofInstant(schedule.scenario().window().from(), axisZone);
        return (LocalDate.ofInstant(time, axisZone).equals(firstDay) ? CLOCK : DAY_AND_CLOCK)
                .format(time.atZone(axisZone));
    }

    /** What the axis shows at this minute of the window. */
    String axisClock(int minute) {
        return clock(schedule.scenario().window().at(minute).atZone(axisZone));
    }

    String axisDate(Instant time) {
        return DATE.format(time.atZone(axisZone));
    }

    /** Extends a period to the next whole hour on the axis. */
    Period toWholeHour(Period period) {
        ZonedDateTime end = period.to().minusSeconds(1).atZone(axisZone);
        return new Period(
                period.from(), end.truncatedTo(ChronoUnit.HOURS).plusHours(1).toInstant());
    }

    /** The whole hours up to a period's end, from the one in which it starts. They are an hour apart even where the clocks change. */
    List<Hour> hours(Period period) {
        List<Hour> hours = new ArrayList<>();
        ZonedDateTime first = period.from().atZone(axisZone).truncatedTo(ChronoUnit.HOURS);
        for (ZonedDateTime hour = first; !hour.toInstant().isAfter(period.to()); hour = hour.plusHours(1)) {
            hours.add(new Hour(axisMinute(hour.toInstant()), clock(hour)));
        }
        return hours;
    }

    private static Optional<String> busiestAirport(Scenario scenario) {
        Map<String, Long> movements = scenario.flights().stream()
                .flatMap(flight -> Stream.of(flight.origin(), flight.destination()))
                .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting()));
        return movements.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
