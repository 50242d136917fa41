package io.tailswap.internal.studies.hangar;

import io.tailswap.internal.hangar.CheckLength;
import io.tailswap.internal.hangar.CheckLimit;
import io.tailswap.internal.hangar.HangarAircraft;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.hangar.HangarFleet;
import io.tailswap.internal.hangar.Usage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random fleets of three aircraft over ten weeks, and their best plans by brute force. It shares no rule with the planner. */
final class TinyFleets {
    static final int DAYS = 70;

    /** A Monday. */
    private static final LocalDate START = LocalDate.of(2026, 1, 5);

    /** One aircraft's starts, the days on which they take a bay as planned and only if they run long, and their cost. */
    private record Option(List<Integer> starts, BitSet planned, BitSet late, double cost) {}

    private TinyFleets() {}

    /** Its flying is certain, and no check ends early. */
    static HangarFleet of(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        LocalDate closed = START.plusDays(random.nextInt(20, 50));
        List<HangarAircraft> fleet = new ArrayList<>();
        for (int number = 0; number < 3; number++) {
            int days = random.nextInt(3, 7);
            int since = random.nextInt(10, 25);
            fleet.add(new HangarAircraft(
                    "T" + number,
                    0,
                    new CheckLimit(
                            new Usage(random.nextInt(42, 60), 450, 999),
                            new Usage(3, 25, 9),
                            new Usage(since, 10 * since, 0),
                            new Usage(0, 5 * random.nextInt(2), 0)),
                    new CheckLimit(new Usage(99, 150, 999), Usage.NONE, Usage.NONE, Usage.NONE),
                    null,
                    List.of(CheckLength.of(days, List.of(days, days + random.nextInt(3)))),
                    Collections.nCopies(12, new HangarAircraft.DailyUse(random.nextInt(9, 12), 4, 0))));
        }
        return new HangarFleet(
                "tiny",
                new HangarCalendar(
                        START,
                        START.plusDays(DAYS - 1),
                        new HangarCalendar.Room(random.nextInt(1, 3), 1, 3),
                        List.of(new HangarCalendar.Span(HangarCalendar.Kind.CLOSED, closed, closed.plusDays(3), 0))),
                fleet);
    }

    /** Over every way to give each aircraft up to two checks without grounding it. */
    static double leastCost(HangarFleet fleet, int overruns) {
        List<List<Option>> options = new ArrayList<>();
        for (HangarAircraft aircraft : fleet.aircraft()) {
            List<Option> own = new ArrayList<>();
            for (int first = 0; first < DAYS; first++) {
                for (int second = first + 1; second <= DAYS; second++) {
                    optionOf(
                                    fleet.calendar(),
                                    aircraft,
                                    second == DAYS ? List.of(first) : List.of(first, second),
                                    overruns)
                            .ifPresent(own::add);
                }
            }
            own.sort(Comparator.comparingDouble(Option::cost));
            options.add(own);
        }
        return leastCost(fleet.calendar(), options, List.of(), overruns, Double.POSITIVE_INFINITY);
    }

    /** The last day of a check, counted out. */
    static int end(int start, int workingDays) {
        return IntStream.iterate(start, day -> day + 1)
                .filter(day -> day % 7 < 5)
                .skip(workingDays - 1)
                .findFirst()
                .orElseThrow();
    }

    private static double leastCost(
            HangarCalendar calendar, List<List<Option>> options, List<Option> chosen, int overruns, double known) {
        int[] starts = chosen.stream()
                .flatMap(option -> option.starts().stream())
                .mapToInt(start -> start)
                .sorted()
                .toArray();
        if (IntStream.range(1, starts.length).anyMatch(index -> starts[index] - starts[index - 1] < 3)) {
            return known;
        }
        double cost = 0;
        for (int day = 0; day < DAYS + 20; day++) {
            int planned = 0;
            int late = 0;
            for (Option option : chosen) {
                planned += option.planned().get(day) ? 1 : 0;
                late += option.late().get(day) ? 1 : 0;
            }
            cost += 1e5 * Math.max(0, planned + Math.min(overruns, late) - calendar.bays(day));
        }
        cost += chosen.stream().mapToDouble(Option::cost).sum();
        if (chosen.size() == options.size()) {
            return Math.min(known, cost);
        }
        double best = known;
        for (Option option : options.get(chosen.size())) {
            if (cost + option.cost() < best) {
                best = leastCost(
                        calendar,
                        options,
                        Stream.concat(chosen.stream(), Stream.of(option)).toList(),
                        overruns,
                        best);
            }
        }
        return best;
    }

    private static Optional<Option> optionOf(
            HangarCalendar calendar, HangarAircraft aircraft, List<Integer> starts, int overruns) {
        CheckLength length = aircraft.lengths().get(0);
        Usage interval = aircraft.heavy().interval();
        double daily = aircraft.months().get(0).hours();
        double days = aircraft.heavy().since().days();
        double hours =
                aircraft.heavy().since().hours() + aircraft.heavy().used().hours();
        boolean tolerant = aircraft.heavy().used().hours() == 0;
        BitSet planned = new BitSet();
        BitSet late = new BitSet();
        double cost = 0;
        for (int day = 0; day < DAYS; day++) {
            if (starts.contains(day)) {
                int end = end(day, length.planned());
                planned.set(day, end + 1);
                late.set(end + 1, 1 + (overruns == 0 ? end : end(day, Collections.max(length.possible()))));
                cost += Math.max(0, interval.hours() - hours);
                days = Math.max(0, days - interval.days());
                hours = Math.max(0, hours - interval.hours());
                tolerant = days + hours == 0;
                day = end;
            } else {
                days++;
                hours += daily;
                cost += days > interval.days() || hours > interval.hours() ? 100 : 0;
                cost += new Usage(days, hours, 0)
                                .isWithin(
                                        tolerant ? new Usage(interval.days() + 3, interval.hours() + 25, 0) : interval)
                        ? 0
                        : Double.POSITIVE_INFINITY;
            }
        }
        return Optional.of(new Option(starts, planned, late, cost)).filter(option -> isLegal(calendar, option));
    }

    private static boolean isLegal(HangarCalendar calendar, Option option) {
        return Double.isFinite(option.cost())
                && option.starts().stream()
                        .allMatch(start -> start % 7 < 5 && !option.late().get(start))
                && IntStream.concat(option.planned().stream(), option.late().stream())
                        .allMatch(day -> calendar.bays(day) > 0);
    }
}
