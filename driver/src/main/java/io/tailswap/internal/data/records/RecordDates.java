package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.BadValueException;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Conventions.DateOrder;
import io.tailswap.internal.files.field.Dates;
import io.tailswap.internal.files.field.Notation;
import io.tailswap.internal.files.problem.Problems;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one file, and settles whether 3/7/2022 is in March or in July. */
final class RecordDates {
    /** The form of TranStats' field picker, which has the month first. */
    private static final Pattern TRANSTATS = Pattern.compile("[1-9]\\d?/[1-9]\\d?/\\d{4} 12:00:00 AM");

    /** As a spreadsheet in the US saves a date. Most other countries write 07/03 or use another mark. */
    private static final Pattern UNPADDED = Pattern.compile("(?:[1-9]/[1-9]\\d?|1\\d/[1-9])/\\d{4}(?: .*)?");

    private static final Pattern PADDED = Pattern.compile("^(?:\\d+/)?0");

    private final Conventions conventions;
    private final Consumer<Predicate<String>> scan;
    private final Consumer<String> assumed;
    private @Nullable DateOrder order;

    /** The date that settled the order. */
    private String example = "";

    /** A fault of the whole file, since its other dates cannot be trusted either. */
    static final class UnclearOrderException extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final BadValueException reason;

        UnclearOrderException(String fault, String remedy) {
            reason = new BadValueException(fault, remedy);
        }

        BadValueException reason() {
            return reason;
        }
    }

    /**
     * Nothing is read yet.
     *
     * @param scan reads the file's dates again from the top, for as long as the predicate holds
     * @param assumed is told the first date that is read month first for want of other evidence
     */
    RecordDates(Conventions conventions, Consumer<Predicate<String>> scan, Consumer<String> assumed) {
        this.conventions = conventions;
        this.scan = scan;
        this.assumed = assumed;
    }

    /** The month is the text of the row's column of months, or is empty. */
    LocalDate parse(String text, String month) throws BadValueException {
        Map<DateOrder, LocalDate> readings = Dates.readings(text);
        if (readings.size() == 1) {
            follow(readings.keySet().iterator().next(), text);
        }
        if (Set.copyOf(readings.values()).size() < 2) {
            return Dates.dateOf(text, Notation.of(conventions));
        }
        for (LocalDate reading : readings.values()) {
            if (month.matches("0?" + reading.getMonthValue())) {
                return reading;
            }
        }
        if (order == null) {
            order = TRANSTATS.matcher(text).matches() ? DateOrder.MONTH_FIRST : orderInFile(text, readings);
            example = text;
        }

        return Objects.requireNonNull(readings.get(order));
    }

    private void follow(DateOrder only, String text) {
        if (order != null && order != only) {
            throw new UnclearOrderException(
                    "%s has its day and month in another order than %s above."
                            .formatted(Problems.quote(text), Problems.quote(example)),
                    "Write every date like 2026-05-04.");
        }
        if (order == null) {
            order = only;
            example = text;
        }
    }

    /** A day above 12 outranks the user's setting, which may be meant for a scenario's files. */
    private DateOrder orderInFile(String text, Map<DateOrder, LocalDate> readings) {
        Set<String> seen = new HashSet<>();
        scan.accept(date -> !seen.add(date) || Dates.readings(date).size() != 1);
        Optional<DateOrder> byCalendar = seen.stream()
                .map(Dates::readings)
                .filter(valid -> valid.size() == 1)
                .flatMap(valid -> valid.keySet().stream())
                .findAny();
        if (byCalendar.isPresent()) {
            return byCalendar.get();
        }
        try {
            LocalDate date =
                    Dates.dateOf(text, new Notation(conventions, true, detector -> seen.forEach(detector::date)));
            return date.equals(readings.get(DateOrder.DAY_FIRST)) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        } catch (BadValueException unclear) {
            if (seen.stream().anyMatch(UNPADDED.asMatchPredicate())
                    && seen.stream().noneMatch(PADDED.asPredicate())) {
                assumed.accept(text);
                return DateOrder.MONTH_FIRST;
            }
            throw new UnclearOrderException(
                    "The date " + Problems.quote(text) + " " + unclear.fault() + ".",
                    "Add --date-order day_first or --date-order month_first.");
        }
    }
}
