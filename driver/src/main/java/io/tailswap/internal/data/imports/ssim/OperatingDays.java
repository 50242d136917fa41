package io.tailswap.internal.data.imports.ssim;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;

/**
 * The dates on which a leg operates.
 *
 * @param weekdays a digit for each, where Monday is 1
 * @param weeksApart 2 for a fortnightly flight, whose weeks are counted from {@code first}
 */
record OperatingDays(LocalDate first, LocalDate last, String weekdays, int weeksApart) {
    private static final Pattern WEEKDAYS = Pattern.compile("[1-7][1-7 ]*");
    private static final Pattern RATE = Pattern.compile("[1-9]?");

    static OperatingDays of(FixedWidthRecord leg) {
        String rate = leg.text(36, 36, RATE, "a frequency rate: blank, or 2 for every second week");
        OperatingDays days = new OperatingDays(
                leg.date(15, LocalDate.MIN),
                leg.date(22, LocalDate.MAX),
                leg.text(29, 35, WEEKDAYS, "a list of weekdays such as \"1 3 5 7\""),
                rate.isEmpty() ? 1 : Integer.parseInt(rate));
        if (days.last.isBefore(days.first)) {
            throw leg.malformed(15, 28, "a period that ends after it starts");
        }
        if (days.weeksApart > 1 && days.first.equals(LocalDate.MIN)) {
            throw leg.malformed(15, 21, "a date from which to count the weeks of the frequency rate");
        }
        return days;
    }

    /**
     * These days, with an open start or end replaced by that of the schedule's validity.
     *
     * @param daysLater by how many days the leg's dates follow those of its flight's first leg
     */
    OperatingDays within(CarrierRecord schedule, int daysLater) {
        return new OperatingDays(
                first.equals(LocalDate.MIN) ? shifted(schedule.validFrom(), daysLater) : first,
                last.equals(LocalDate.MAX) ? shifted(schedule.validTo(), daysLater) : last,
                weekdays,
                weeksApart);
    }

    private static LocalDate shifted(LocalDate bound, int days) {
        return bound.equals(LocalDate.MIN) || bound.equals(LocalDate.MAX) ? bound : bound.plusDays(days);
    }

    boolean includes(LocalDate date) {
        return !date.isBefore(first)
                && !date.isAfter(last)
                && weekdays.indexOf('0' + date.getDayOfWeek().getValue()) >= 0
                && ChronoUnit.WEEKS.between(first, date) % weeksApart == 0;
    }
}
