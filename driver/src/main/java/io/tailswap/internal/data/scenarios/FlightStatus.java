package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Period;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Turns the estimates and cancellations in flights.csv into disruptions. */
final class FlightStatus {
    private static final Pattern CANCELLED = Pattern.compile(
            "(flight)?(cancel|annul|anulad|storn|gestrichen|geannuleerd|noop|notoperat).*|c|x|cx|cn[lx]d?|cxl?d?|can[cx]?|欠航|取消|결항");
    private static final Pattern LATE =
            Pattern.compile(".*delay.*|(dly|late|estimated|expected|retimed|rescheduled).*");

    /** The words that leave a flight as the other columns describe it. */
    private static final Pattern ORDINARY = Pattern.compile(
            "(sched|planned|ontime|confirm|active|boarding|gate|checkin|final|depart|airborne|enroute|inair|inflight|taxi|landed"
                    + "|arrived|complete|flown|operat|normal|early|notcancel|published|released).*"
                    + "|ok|open|closed|s|a|l|sch|skd|sked|dep|arr|out|off|on|in");

    private static final ValueType<Integer> MINUTES = ValueType.minutes(-1440, SettingKeys.LONGEST_MINUTES);

    /** True or false, or a word for the flight's status. */
    static final ValueType<Boolean> CANCELLATION_MARK = new ValueType<>(
            Boolean.class, ValueType.TRUTH.description(), FlightStatus::isMarked, ValueType.TRUTH.plain());

    private FlightStatus() {}

    /** Sets {@code cancelled} where the status says so, and warns of a status that cannot be acted on. */
    static void interpret(List<Entry> rows, Problems problems) {
        for (Entry row : rows) {
            String status = row.find(FlightsTable.STATUS).orElse("");
            String word = Spelling.normalise(status);
            row.find(FlightsTable.DELAY)
                    .filter(delay -> !row.has(FlightsTable.ESTIMATED_DEPARTURE)
                            && minutesIn(delay).isEmpty())
                    .ifPresent(delay -> problems.warn(
                            row.place(),
                            "delay " + Problems.quote(delay) + " is not a number of minutes, so it is not read.",
                            "Give the minutes, or estimated_departure.",
                            Cause.recurring("delay")));
            if (CANCELLED.matcher(word).matches()) {
                row.set(FlightsTable.CANCELLED, true);
            } else if (LATE.matcher(word).matches()) {
                if (row.isComplete() && delayOf(row).isEmpty() && !row.has(FlightsTable.ACTUAL_DEPARTURE)) {
                    problems.warn(
                            row.place(),
                            "The status is " + Problems.quote(status)
                                    + ", but no column gives the new time, so the flight is planned on time.",
                            "Give its estimated_departure.",
                            Cause.recurring("late"));
                }
            } else if (!word.isEmpty() && !ORDINARY.matcher(word).matches()) {
                problems.warn(
                        row.place(),
                        "The status " + Problems.quote(status)
                                + " is not known, so the flight is taken to operate as scheduled.",
                        "If it does not, write cancelled, or correct its times and airports.",
                        Cause.single("status " + word.replaceAll("\\d", "")));
            }
        }
    }

    /** Takes an estimated arrival as the expected arrival of a flight that has left. */
    static void expectArrivals(List<Entry> rows) {
        rows.stream()
                .filter(row -> row.has(FlightsTable.ACTUAL_DEPARTURE) && !row.has(FlightsTable.ACTUAL_ARRIVAL))
                .forEach(row -> row.find(FlightsTable.ESTIMATED_ARRIVAL)
                        .filter(row.get(FlightsTable.ACTUAL_DEPARTURE)::isBefore)
                        .ifPresent(time -> row.set(FlightsTable.ACTUAL_ARRIVAL, time)));
    }

    /** The cancellations and delays of the valid rows. An estimate does not count once the flight has left. */
    static List<Disruption> disruptions(List<Entry> rows, Period window, Problems problems) {
        List<Disruption> disruptions = new ArrayList<>();
        for (Entry row : rows.stream().filter(Entry::isComplete).toList()) {
            String name = row.get(FlightsTable.NAME);
            boolean hasLeft = row.has(FlightsTable.ACTUAL_DEPARTURE)
                    && row.get(FlightsTable.DEPARTURE).isBefore(window.from());
            int delay = delayOf(row).orElse(0);
            if (row.get(FlightsTable.CANCELLED)) {
                disruptions.add(new Disruption.Cancellation(name));
            } else if (Math.abs(delay) > SettingKeys.LONGEST_MINUTES) {
                problems.error(
                        row.place(),
                        "The estimate of %s is %s days from its schedule."
                                .formatted(name, Duration.ofMinutes(delay).abs().toDays()),
                        "Check its date, or leave it empty.",
                        Cause.recurring("estimate"));
            } else if (delay > 0 && !hasLeft) {
                disruptions.add(new Disruption.Delay(name, delay));
            }
        }
        return disruptions;
    }

    private static Optional<Integer> delayOf(Entry row) {
        return lateness(row, FlightsTable.DEPARTURE, FlightsTable.ESTIMATED_DEPARTURE)
                .or(() -> row.find(FlightsTable.DELAY).flatMap(FlightStatus::minutesIn))
                .or(() -> lateness(row, FlightsTable.ARRIVAL, FlightsTable.ESTIMATED_ARRIVAL));
    }

    private static Optional<Integer> minutesIn(String delay) {
        if (delay.startsWith("(") || delay.lastIndexOf('-') > 0) {
            // Here (15) and 15- may be a delay that is not yet certain, and not a negative number.
            return Optional.empty();
        }
        try {
            String number = delay.replaceAll("(?i)^\\+| *(m|mins?|minutes|')$", "");
            return Optional.of(MINUTES.parser().parse(number, Notation.of(Conventions.in(ZoneOffset.UTC))));
        } catch (BadValueException warnedOf) {
            return Optional.empty();
        }
    }

    private static Optional<Integer> lateness(Entry row, Field<?, Instant> scheduled, Field<?, Instant> estimated) {
        return row.find(estimated).map(time -> new Period(row.get(scheduled), time).minutes());
    }

    private static Boolean isMarked(String text, Notation notation) throws BadValueException {
        String word = Spelling.normalise(text);
        if (CANCELLED.matcher(word).matches()) {
            return true;
        }
        return (word.length() == 1 || !ORDINARY.matcher(word).matches())
                && ValueType.TRUTH.parser().parse(text, notation);
    }
}
