package io.tailswap.internal.hangar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Vets a schedule by living through it day by day. It shares no rule with the planner, so that it catches the planner's mistakes. */
public final class HangarCheck {
    private final HangarCalendar calendar;
    private final List<String> breaches = new ArrayList<>();
    private int grounded;

    /** One aircraft's count towards one limit. */
    private final class Counter {
        private final CheckLimit limit;
        private Usage since;
        private Usage used;

        Counter(CheckLimit limit) {
            this.limit = limit;
            since = limit.since();
            used = limit.used();
        }

        boolean allows(Usage day, boolean withTolerance) {
            return since.plus(day)
                    .plus(used)
                    .isWithin(
                            withTolerance && used.isWithin(Usage.NONE)
                                    ? limit.interval().plus(limit.tolerance())
                                    : limit.interval());
        }

        /** A day on which it would pass its limit is one on the ground. */
        void fly(Usage day, boolean isAllowed) {
            if (isAllowed && allows(day, true)) {
                since = since.plus(day);
            } else {
                grounded++;
            }
        }

        void reset(int passedDays) {
            used = since.plus(used).beyond(limit.interval());
            since = new Usage(passedDays, 0, 0);
        }
    }

    private HangarCheck(HangarCalendar calendar) {
        this.calendar = calendar;
    }

    /** Each rule that it breaks, in words. The extra slots and grounded days that it declares are none. */
    public static List<String> breaches(HangarFleet fleet, HangarSchedule schedule) {
        HangarCheck check = new HangarCheck(fleet.calendar());
        check.checkRoom(schedule);
        for (int aircraft = 0; aircraft < fleet.aircraft().size(); aircraft++) {
            int number = aircraft;
            check.follow(
                    fleet.aircraft().get(aircraft),
                    schedule.visits().stream()
                            .filter(visit -> visit.aircraft() == number)
                            .toList());
        }
        check.require(
                check.grounded
                        <= schedule.groundings().stream()
                                .mapToInt(HangarSchedule.Grounding::days)
                                .sum(),
                "aircraft are past a limit on " + check.grounded + " days",
                0);
        return check.breaches;
    }

    private void checkRoom(HangarSchedule schedule) {
        int[] heavy = new int[calendar.length()];
        int[] line = new int[calendar.length()];
        int lastStart = -calendar.startGap();
        for (HangarVisit visit : schedule.visits()) {
            if (visit.kind() != HangarVisit.Kind.A) {
                require(
                        visit.start() - lastStart >= calendar.startGap(),
                        "two checks start too close together",
                        visit.start());
                lastStart = visit.start();
                IntStream.rangeClosed(visit.start(), visit.end()).forEach(day -> heavy[day]++);
            } else if (!visit.isMerged()) {
                line[visit.start()]++;
            }
        }
        for (int day = 0; day < calendar.length(); day++) {
            require(
                    heavy[day] <= (calendar.bays(day) == 0 ? 0 : calendar.bays(day) + schedule.extraBays()[day]),
                    "the hangar is closed or overfull",
                    day);
            require(
                    line[day]
                            <= (calendar.lineSlots(day) == 0
                                    ? 0
                                    : calendar.lineSlots(day) + schedule.extraLineSlots()[day]),
                    "an A-check has no slot",
                    day);
        }
    }

    private void follow(HangarAircraft aircraft, List<HangarVisit> visits) {
        Counter heavy = new Counter(aircraft.heavy());
        Optional<Counter> line = Optional.ofNullable(aircraft.line()).map(Counter::new);
        Queue<HangarVisit> coming = new ArrayDeque<>(visits.stream()
                .filter(visit -> visit.kind() != HangarVisit.Kind.A)
                .toList());
        Set<Integer> lineDays = visits.stream()
                .filter(visit -> visit.kind() == HangarVisit.Kind.A)
                .map(HangarVisit::start)
                .collect(Collectors.toSet());
        int number = 0;
        int deadline = aircraft.deepDeadline();
        int day = aircraft.firstDay();
        while (day < calendar.horizon()) {
            HangarAircraft.DailyUse use =
                    aircraft.months().get(calendar.date(day).getMonthValue() - 1);
            Usage flown = new Usage(1, use.hours(), use.cycles());
            if (!coming.isEmpty() && coming.element().start() == day) {
                HangarVisit visit = coming.remove();
                require(
                        IntStream.rangeClosed(day, visit.end())
                                        .filter(calendar::isWorking)
                                        .count()
                                == aircraft.length(number++).planned(),
                        aircraft.name() + " has a check of the wrong length",
                        day);
                heavy.reset(0);
                line.filter(any -> lineDays.remove(visit.start()))
                        .ifPresent(counter -> counter.reset(visit.end() - visit.start()));
                deadline = visit.kind() == HangarVisit.Kind.D
                        ? visit.end()
                                + 1
                                + Objects.requireNonNull(aircraft.cycle()).interval()
                        : deadline;
                day = visit.end();
            } else if (aircraft.length(number).isRetirement() && (day >= deadline || !heavy.allows(flown, false))) {
                break;
            } else {
                heavy.fly(flown, day < deadline);
                Consumer<Counter> step =
                        lineDays.remove(day) ? counter -> counter.reset(0) : counter -> counter.fly(flown, true);
                line.ifPresent(step);
            }
            day++;
        }
        require(
                coming.isEmpty() && lineDays.isEmpty(),
                aircraft.name() + " has a check while it is away or in another",
                0);
    }

    private void require(boolean holds, String breach, int day) {
        if (!holds) {
            breaches.add(breach + (day > 0 ? " on " + calendar.date(day) : ""));
        }
    }
}
