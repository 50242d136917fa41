package io.tailswap.internal.recovery.report;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Period;
import io.tailswap.internal.model.scenario.Scenario;
import java.time.Duration;
import java.time.Instant;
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

/** Tells a day's times: each at its airport, or in the one zone that a time axis needs. */
final class LocalTimes {
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);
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

    String clockAt(String airport, Instant time) {
        return clock(time.atZone(schedule.airport(airport).timeZone()));
    }

    /** The scenario's zone, or the busiest airport's if that is UTC. */
    String axisZone() {
        return axisZone.equals(ZoneOffset.UTC) ? "UTC" : axisZone.getId();
    }

    String axisClock(Instant time) {
        return clock(time.atZone(axisZone));
    }

    String axisDate(Instant time) {
        return DATE.format(time.atZone(axisZone));
    }

    /** The hours that cover a period. They are an hour apart even where the clocks change. */
    List<Hour> hours(Period period) {
        List<Hour> hours = new ArrayList<>();
        Instant end = period.to().plus(Duration.ofHours(1));
        ZonedDateTime first = period.from().atZone(axisZone).truncatedTo(ChronoUnit.HOURS);
        for (ZonedDateTime hour = first; hour.toInstant().isBefore(end); hour = hour.plusHours(1)) {
            hours.add(new Hour(schedule.scenario().window().minuteOf(hour.toInstant()), clock(hour)));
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
