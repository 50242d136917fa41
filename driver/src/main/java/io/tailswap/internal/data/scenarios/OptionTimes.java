package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Times;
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
 * and passes on whatever is not a bare clock time.
 *
 * @param departures from the schedule's first departure to its last
 */
record OptionTimes(Period departures, Notation notation) {
    /** The one occurrence in a part of the departures; or else the nearest to them all, and then to that part. */
    String dated(String text, Period part) throws BadValueException {
        if (!Times.isClock(text)) {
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
        if (!Times.isClock(text)) {
            return text;
        }
        List<Instant> occurrences = occurrences(text, new Period(start, start));
        // Past the limit, an end before the start is more likely a slip than a disruption of most of a day.
        Comparator<Instant> nearest =
                Comparator.comparing(time -> Duration.between(start, time).abs());
        return format(occurrences.stream()
                .filter(time -> time.isAfter(start)
                        && (!time.isAfter(limit) || dayOf(time).equals(dayOf(start))))
                .findFirst()
                .orElseGet(() -> Collections.min(occurrences, nearest)));
    }

    /** In order, from the day before a period to the day after it. {@code 01:05+1} counts from the period's first day. */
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
                // A change of the clocks on a day outside the period is no reason to refuse.
                if (!day.isBefore(first) && !day.isAfter(last)) {
                    throw bad;
                }
            }
        }
        return times;
    }

    private Instant on(LocalDate day, String clock) throws BadValueException {
        return Times.onDate(day.toString(), clock, null, false, notation);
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
