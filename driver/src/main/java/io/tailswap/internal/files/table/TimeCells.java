package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Dates;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.TimeOfDay;
import io.tailswap.internal.files.field.Times;
import io.tailswap.internal.files.field.ZoneAbbreviation;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the cells of a table that hold times, each on its proper clock and date. */
record TimeCells(RowTimes rule, Conventions conventions, Notation notation, Problems problems) {
    private static final Pattern MARKED_LOCAL = Pattern.compile("(?i)(.*\\d) ?(?:L|LT|LOC|local)( ?[+-]\\d)?");

    /**
     * Reads a cell that is not empty.
     *
     * @param date the row's cell in the column {@code date}, or an empty string
     * @param clock what the column's header says of its clock
     */
    void read(Entry row, Field<?, ?> field, String text, String date, ColumnNames.Clock clock) {
        Matcher local = MARKED_LOCAL.matcher(text);
        if ((text.indexOf('L') >= 0 || text.indexOf('l') >= 0) && local.matches()) {
            readOnClock(
                    row, field, local.group(1) + Objects.toString(local.group(2), ""), date, ColumnNames.Clock.LOCAL);
        } else {
            readOnClock(row, field, text, date, clock);
        }
    }

    private void readOnClock(Entry row, Field<?, ?> field, String text, String date, ColumnNames.Clock stated) {
        Optional<ZoneAbbreviation> abbreviation = ZoneAbbreviation.in(text);
        ColumnNames.Clock clock = abbreviation.isPresent() ? ColumnNames.Clock.LOCAL : stated;
        String bare = abbreviation.map(ZoneAbbreviation::rest).orElse(text);
        try {
            Optional<TimeOfDay> time = Times.timeOfDay(bare, notation);
            if (time.isPresent() && isDaily(row, date)) {
                if (abbreviation.isPresent()) {
                    throw new BadValueException(
                            "holds on every day, so it cannot name a zone",
                            "Leave out " + abbreviation.get().name() + " to use the airport's clock.");
                }
                row.putDaily(field, inClockOf(time.get(), clock));
                return;
            }
            Optional<ZoneId> zone = zoneOf(row, field, clock);
            ZoneId known = zone.orElse(conventions.zone());
            ZoneId readIn = abbreviation.<ZoneId>map(any -> ZoneOffset.UTC).orElse(known);
            Optional<LocalDate> day =
                    time.isPresent() ? dateOf(row, field, time.get(), date, known, clock) : Optional.empty();
            if (time.isPresent() && day.isEmpty() && !row.isComplete()) {
                // The time from which this one takes its date has been reported.
                return;
            }
            Times.Reading reading = day.isPresent()
                    ? Times.onDate(day.get(), time.orElseThrow(), readIn)
                    : Times.read(bare, readIn, notation);
            if (zone.isEmpty() && !reading.hasOffset()) {
                reportUnknownZone(row, rule.airportOf(row, field).orElseThrow());
            } else if (abbreviation.isPresent()) {
                row.putTime(field, text, abbreviation.get().resolve(reading, known), problems);
            } else {
                row.putTime(field, text, inClockOf(reading, clock), problems);
            }
        } catch (BadValueException bad) {
            row.reportBadValue(field, withDate(text, bare, date), bad, problems);
        }
    }

    private boolean isDaily(Entry row, String date) {
        return date.isEmpty() && row.firstTime().isEmpty() && rule.repeatsDaily();
    }

    /** A cell as a message quotes it: a time of day follows the row's date. */
    private static String withDate(String text, String withoutAbbreviation, String date) {
        return Times.isClock(withoutAbbreviation) ? (date + " " + text).strip() : text;
    }

    private static TimeOfDay inClockOf(TimeOfDay time, ColumnNames.Clock clock) {
        return clock == ColumnNames.Clock.UTC && time.offset() == null
                ? new TimeOfDay(time.second(), time.namesDay(), ZoneOffset.UTC)
                : time;
    }

    /** A stated clock fixes a time as an offset does. */
    private static Times.Reading inClockOf(Times.Reading reading, ColumnNames.Clock clock) {
        return clock == ColumnNames.Clock.UNSTATED
                ? reading
                : new Times.Reading(reading.time(), reading.isRounded(), true);
    }

    /** Empty if the time is local to an airport whose zone is not known. */
    private Optional<ZoneId> zoneOf(Entry row, Field<?, ?> field, ColumnNames.Clock clock) {
        if (clock == ColumnNames.Clock.UTC) {
            return Optional.of(ZoneOffset.UTC);
        }
        Optional<String> airport = isLocal(clock) ? rule.airportOf(row, field) : Optional.empty();
        return airport.isPresent() ? conventions.clocks().zoneOf(airport.get()) : Optional.of(conventions.zone());
    }

    private boolean isLocal(ColumnNames.Clock clock) {
        return clock == ColumnNames.Clock.LOCAL
                || (clock == ColumnNames.Clock.UNSTATED && conventions.clocks().local());
    }

    private Optional<LocalDate> dateOf(
            Entry row, Field<?, ?> field, TimeOfDay time, String date, ZoneId zone, ColumnNames.Clock clock)
            throws BadValueException {
        Optional<LocalDate> own = rule.dateOf(row, field);
        if (own.isPresent()) {
            // With its own date, the +1 after a time only repeats what the date says.
            return Optional.of(own.get()
                    .minusDays(
                            time.namesDay()
                                    ? Math.floorDiv(
                                            time.second(), Duration.ofDays(1).toSeconds())
                                    : 0));
        }
        Optional<Instant> first = row.firstTime();
        if (!date.isEmpty()) {
            LocalDate day = Dates.dateOf(date, notation);
            // A flight that crosses the date line may land on the day before it left.
            boolean mayPrecede = field.presence() == Field.Presence.NOTHING || isLocal(clock);
            return Optional.of(first.map(start -> Times.dateAfter(start, day, time, zone, mayPrecede))
                    .orElse(day));
        }
        TimeOfDay bare = new TimeOfDay(time.second(), false, time.offset());
        return first.map(start -> time.namesDay() && !isLocal(clock)
                ? LocalDate.ofInstant(start, zone)
                : Times.dateAfter(start, LocalDate.ofInstant(start, zone), bare, zone, true));
    }

    private void reportUnknownZone(Entry row, String airport) {
        row.reject();
        problems.error(
                row.place(),
                "The times are local, but the time zone of " + Problems.quote(airport) + " is not known.",
                "Give its time_zone in airports.csv, or correct its code.",
                Cause.single("zone of " + airport));
    }
}
