package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.hangar.HangarAircraft;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.hangar.HangarFleet;
import io.tailswap.internal.hangar.Usage;
import java.time.LocalDate;
import java.util.List;

/** The values that a fleet's tables and its workbook may hold. */
final class FleetValues {
    static final ValueType<Double> AMOUNT = ValueType.number(0, 1_000_000);
    static final ValueType<Double> INTERVAL = ValueType.number(1, 1_000_000);
    static final ValueType<Double> DAILY = ValueType.number(0, 24);
    static final ValueType<Integer> COUNT = ValueType.whole(0, 100);
    static final ValueType<Integer> POSITIVE_COUNT = ValueType.whole(1, 100);
    static final ValueType<Integer> DAYS = ValueType.whole(0, 100_000);
    static final ValueType<Integer> PAST_LENGTH = ValueType.whole(1, HangarCalendar.LONGEST_CHECK / 2);
    static final ValueType<Integer> LENGTH = new ValueType<>(
            Integer.class,
            "−1, or " + PAST_LENGTH.description(),
            (text, notation) -> text.equals("-1")
                    ? Integer.valueOf(-1)
                    : PAST_LENGTH.parser().parse(text, notation),
            days -> days);

    private static final int FEWEST_DAYS = 7;
    private static final int MOST_YEARS = 10;
    private static final int MOST_AIRCRAFT = 300;

    private FleetValues() {}

    /** Throws an {@link InputException} if the plan would be empty or too long. */
    static HangarCalendar calendar(
            Place place, LocalDate start, LocalDate end, HangarCalendar.Room room, List<HangarCalendar.Span> spans) {
        if (end.isBefore(start) || end.isAfter(start.plusYears(MOST_YEARS))) {
            throw refusal(
                    place,
                    "The plan would run from %s to %s.".formatted(start, end),
                    "End it after its start, and within " + MOST_YEARS + " years.");
        }
        return new HangarCalendar(start, end, room, spans);
    }

    /** Throws an {@link InputException} if it ends before it begins. */
    static HangarCalendar.Span span(Place place, HangarCalendar.Kind kind, LocalDate from, LocalDate to, int count) {
        if (to.isBefore(from)) {
            throw refusal(
                    place, "The period ends on %s, before its start on %s.".formatted(to, from), "Correct a date.");
        }
        return new HangarCalendar.Span(kind, from, to, count);
    }

    /** The first day of a calendar on which an aircraft flies. */
    static int firstDay(HangarCalendar calendar, LocalDate date) {
        return (int) Math.min(
                calendar.horizon(),
                Math.max(0, date.toEpochDay() - calendar.date(0).toEpochDay()));
    }

    /** Throws an {@link InputException} if the fleet cannot be planned. */
    static HangarFleet fleet(Place place, String name, HangarCalendar calendar, List<HangarAircraft> aircraft) {
        if (aircraft.isEmpty() || aircraft.size() > MOST_AIRCRAFT) {
            throw refusal(
                    place, "There are " + aircraft.size() + " aircraft.", "Give from 1 to " + MOST_AIRCRAFT + ".");
        }
        for (HangarAircraft one : aircraft) {
            requireWholeInterval(place, one);
            HangarAircraft.DeepCycle cycle = one.cycle();
            if (cycle != null
                    && cycle.interval()
                            < one.heavy().interval().days()
                                    + one.heavy().tolerance().days()) {
                throw refusal(
                        place,
                        "The D-checks of %s are %s days apart, which is less than its C-checks may be."
                                .formatted(one.name(), cycle.interval()),
                        "Correct an interval.");
            }
        }
        return new HangarFleet(name, calendar, aircraft);
    }

    /** An interval that a few days of flying would use up has lost its thousands, as 7.500 does. */
    private static void requireWholeInterval(Place place, HangarAircraft aircraft) {
        Usage interval = aircraft.heavy().interval();
        if (aircraft.months().stream()
                .anyMatch(use -> interval.hours() < FEWEST_DAYS * use.hours()
                        || interval.cycles() < FEWEST_DAYS * use.cycles())) {
            throw refusal(
                    place,
                    "The C-checks of %s are %s hours or %s cycles apart, which is less than %s days of its flying."
                            .formatted(
                                    aircraft.name(),
                                    ValueType.digits(interval.hours()),
                                    ValueType.digits(interval.cycles()),
                                    FEWEST_DAYS),
                    "Correct the interval, and write numbers with no thousands separator.");
        }
    }

    static InputException refusal(Place place, String fault, String remedy) {
        return new InputException(new Problem(place.file(), place.line(), fault, remedy));
    }
}
