package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.field.ZoneAbbreviation;
import io.tailswap.internal.model.scenario.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Gives a date to the times of day that are typed as options. Each method returns text for the usual reader of times,
 * and returns its input unchanged unless that is a time of day without a date.
 *
 * @param departures from the schedule's first departure to its last
 */
record OptionTimes(Period departures, Notation notation) {
    /**
     * Uses the time's occurrence within {@code part}; several are an error. If there is none, uses the occurrence
     * nearest to the departures, and breaks ties by the distance to {@code part}.
     */
    String dated(String text, Period part) throws BadValueException {
        if (!isClock(text)) {
            return text;
        }
        List<Instant> occurrences = occurrences(text, departures);
        List<String> within = occurrences.stream()
                .filter(time -> distance(time, part).isZero())
                .map(this::format)
                .toList();
        if (within.size() > 1) {
            throw new BadValueException(
                    "occurs more than once while flights are leaving", "Write " + String.join(" or ", within) + ".");
        }
        return format(Collections.min(
                occurrences,
                Comparator.comparing((Instant time) -> distance(time, departures))
                        .thenComparing(time -> distance(time, part))));
    }

    /** For the end of a disruption: the first occurrence after its start, on that day or by {@code limit}. */
    String datedAfter(String text, Instant start, Instant limit) throws BadValueException {
        if (!isClock(text)) {
            return text;
        }
        List<Instant> occurrences = occurrences(text, new Period(start, start));
        // Beyond the limit, an end before the start is more likely a typing error than a disruption of almost a day.
        Comparator<Instant> nearest =
                Comparator.comparing(time -> Duration.between(start, time).abs());
        return format(occurrences.stream()
                .filter(time -> time.isAfter(start)
                        && (!time.isAfter(limit) || dayOf(time).equals(dayOf(start))))
                .findFirst()
                .orElseGet(() -> Collections.min(occurrences, nearest)));
    }

    /**
     * The occurrences of a clock time, in order, from the day before a period to the day after it. {@code 01:05+1}
     * counts from the period's first day.
     */
    private List<Instant> occurrences(String clock, Period around) throws BadValueException {
        LocalDate first = dayOf(around.from());
        LocalDate last = dayOf(around.to());
        if (clock.matches(".*\\+\\d")) {
            return List.of(on(first, clock));
        }
        List<Instant> times = new ArrayList<>();
        for (LocalDate day = first.minusDays(1); !day.isAfter(last.plusDays(1)); day = day.plusDays(1)) {
            try {
                times.add(on(day, clock));
            } catch (BadValueException bad) {
                // A daylight-saving change on a day outside the period is not an error.
                if (!day.isBefore(first) && !day.isAfter(last)) {
                    throw bad;
                }
            }
        }
        return times;
    }

    private static boolean isClock(String text) {
        return Times.isClock(
                ZoneAbbreviation.in(text).map(ZoneAbbreviation::rest).orElse(text));
    }

    private Instant on(LocalDate day, String clock) throws BadValueException {
        if (ZoneAbbreviation.in(clock).isPresent()) {
            return Times.read(day + " " + clock, notation.zone(), notation).time();
        }
        return Times.onDate(day, Times.timeOfDay(clock, notation).orElseThrow(), notation.zone())
                .time();
    }

    private LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, notation.zone());
    }

    private static Duration distance(Instant time, Period period) {
        if (time.isBefore(period.from())) {
            return Duration.between(time, period.from());
        }
        return time.isAfter(period.to()) ? Duration.between(period.to(), time) : Duration.ZERO;
    }

    private String format(Instant time) {
        return Times.format(time, notation.zone());
    }
}
