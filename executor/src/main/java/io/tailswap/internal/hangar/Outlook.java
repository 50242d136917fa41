package io.tailswap.internal.hangar;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.random.StandardNormal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** How one aircraft is taken to fly and how long its checks are taken to be: as expected, with caution, or as sampled. */
final class Outlook {
    /** A cautious plan allows for this many standard deviations of flying hours. */
    private static final double MARGIN = 3.5;

    /**
     * It pays for tolerance only within this many, which are passed one time in ten. A day in tolerance costs about ten days'
     * flying hours, so a smaller chance of one is not worth a day's hours.
     */
    private static final double PRICED_MARGIN = 1.28;

    private final HangarAircraft aircraft;
    private final HangarCalendar calendar;
    private final IntFunction<CheckLength> lengths;
    private final boolean isCautious;

    // By day, the sums over the days before it.
    private final double[] hours;
    private final double[] cycles;
    private final double[] variances;

    /** With a key, each month's mean is drawn as that of so many independent days. */
    private Outlook(
            HangarAircraft aircraft,
            HangarCalendar calendar,
            IntFunction<CheckLength> lengths,
            boolean isCautious,
            @Nullable RandomKey key) {
        this.aircraft = aircraft;
        this.calendar = calendar;
        this.lengths = lengths;
        this.isCautious = isCautious;
        hours = new double[calendar.length() + 1];
        cycles = new double[hours.length];
        variances = new double[hours.length];
        for (int day = 0; day < calendar.length(); ) {
            LocalDate date = calendar.date(day);
            HangarAircraft.DailyUse use = aircraft.months().get(date.getMonthValue() - 1);
            int days = Math.min(calendar.length() - day, date.lengthOfMonth() - date.getDayOfMonth() + 1);
            double drawn = Math.max(
                    0,
                    use.hours()
                            + (key == null
                                    ? 0
                                    : use.spread() / Math.sqrt(days) * StandardNormal.quantile(key.uniform(day))));
            for (int end = day + days; day < end; day++) {
                hours[day + 1] = hours[day] + drawn;
                cycles[day + 1] = cycles[day] + use.cycles();
                variances[day + 1] = variances[day] + (isCautious ? use.spread() * use.spread() : 0);
            }
        }
    }

    /** Every check takes its planned time. */
    static List<Outlook> expected(HangarFleet fleet) {
        return fleet.aircraft().stream()
                .map(aircraft -> new Outlook(
                        aircraft,
                        fleet.calendar(),
                        number -> CheckLength.fixed(aircraft.length(number).planned()),
                        false,
                        null))
                .toList();
    }

    /** Any check may take any of its possible times, and flying may be heavier than expected. */
    static List<Outlook> cautious(HangarFleet fleet) {
        return fleet.aircraft().stream()
                .map(aircraft -> new Outlook(aircraft, fleet.calendar(), aircraft::length, true, null))
                .toList();
    }

    static List<Outlook> sampled(HangarFleet fleet, RandomKey future) {
        return fleet.aircraft().stream()
                .map(aircraft -> {
                    RandomKey own = future.child(RandomKey.numberOf(aircraft.name()));
                    IntFunction<CheckLength> drawn = number -> {
                        List<Integer> possible = aircraft.length(number).possible();
                        return CheckLength.fixed(possible.get(
                                (int) (possible.size() * own.child(0).uniform(number))));
                    };
                    return new Outlook(aircraft, fleet.calendar(), drawn, false, own.child(1));
                })
                .toList();
    }

    HangarAircraft aircraft() {
        return aircraft;
    }

    HangarCalendar calendar() {
        return calendar;
    }

    CheckLength length(int number) {
        return lengths.apply(number);
    }

    /** The working days that must be open for a check to start. A drawn length is not known by then. */
    int daysAllowedFor(int number) {
        return isCautious ? length(number).longest() : aircraft.length(number).planned();
    }

    /** The next interval is counted from this day, since a check that ends early brings the next one forward. */
    int shortestEnd(int number, int start) {
        return calendar.end(start, length(number).shortest());
    }

    double hoursBefore(int day) {
        return hours[day];
    }

    /** From the start of one day to the start of another, with any margin. */
    Usage flown(int from, int to) {
        return flown(from, to, MARGIN);
    }

    /** The same with the smaller margin within which tolerance has its price. */
    Usage likelyFlown(int from, int to) {
        return flown(from, to, PRICED_MARGIN);
    }

    private Usage flown(int from, int to, double margin) {
        return new Usage(
                to - from,
                hours[to] - hours[from] + margin * Math.sqrt(variances[to] - variances[from]),
                cycles[to] - cycles[from]);
    }
}
