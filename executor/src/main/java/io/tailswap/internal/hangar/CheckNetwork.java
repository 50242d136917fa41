package io.tailswap.internal.hangar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Every way in which one aircraft can have its heavy checks. A stage is the time before a check. After a check that used no tolerance,
 * the stage depends only on the check's number and start, so paths meet again. Threads may share it.
 */
final class CheckNetwork {
    /** How many starts after a grounding are offered where there are fewer before it. */
    private static final int GROUNDED_STARTS = 12;

    private final Outlook outlook;
    private final int horizon;
    private final BayLoad.@Nullable Stay[][] stays;
    private final @Nullable Stage[][] usualStages;

    /**
     * The time before the check of a number.
     *
     * @param earliest the first start, as {@code due} is the last that needs no tolerance. There is none if it is the greater.
     * @param hours what a check by then wastes, plus the hours that the outlook has before its start
     * @param waiting the cost of having no further check
     * @param late the later starts
     */
    record Stage(int number, CheckClock clock, int earliest, int due, double hours, double waiting, List<Step> late) {}

    /** A check, its cost and the stage after it. */
    record Step(BayLoad.Stay stay, double cost, Stage next) {}

    CheckNetwork(Outlook outlook) {
        this.outlook = outlook;
        horizon = outlook.calendar().horizon();
        int checks = fewestChecks() + 1;
        CheckClock first = CheckClock.firstHeavy(outlook);
        stays = new BayLoad.Stay[checks][horizon];
        usualStages = new Stage[checks][horizon];
        for (int number = checks - 1; number >= 0; number--) {
            for (int start = outlook.aircraft().firstDay(); start < horizon; start++) {
                if (admits(number, start)) {
                    stays[number][start] = BayLoad.Stay.of(outlook, number, start);
                    usualStages[number][start] = stage(
                            number + 1,
                            first.renewed(outlook.shortestEnd(number, start)),
                            stay(number, start).latestEnd() + 1,
                            false);
                }
            }
        }
    }

    Outlook outlook() {
        return outlook;
    }

    /** The most that a path can have. */
    int checks() {
        return stays.length;
    }

    boolean canStart(int number, int start) {
        return stays[number][start] != null;
    }

    BayLoad.Stay stay(int number, int start) {
        return Objects.requireNonNull(stays[number][start]);
    }

    Stage usualStageAfter(int number, int start) {
        return Objects.requireNonNull(usualStages[number][start]);
    }

    Stage first() {
        return stage(0, CheckClock.firstHeavy(outlook), outlook.aircraft().firstDay(), true);
    }

    /** The same stage from a day on, with starts after a grounding in case all others are taken. */
    Stage from(Stage stage, int day) {
        return stage(stage.number(), stage.clock(), Math.max(day, stage.earliest()), true);
    }

    /** Every check that can end a stage before a day. */
    List<Step> steps(Stage stage, int before) {
        return Stream.concat(
                        IntStream.rangeClosed(stage.earliest(), Math.min(stage.due(), before - 1))
                                .filter(start -> canStart(stage.number(), start))
                                .mapToObj(start -> new Step(
                                        stay(stage.number(), start),
                                        stage.hours() - outlook.hoursBefore(start),
                                        usualStageAfter(stage.number(), start))),
                        stage.late().stream().filter(step -> step.stay().start() < before))
                .toList();
    }

    private Stage stage(int number, CheckClock clock, int earliest, boolean offersGrounding) {
        double waiting = HangarFigures.ofWaiting(outlook, number, clock).cost();
        if (waiting == 0 || number == checks()) {
            return new Stage(number, clock, earliest, -1, 0, waiting, List.of());
        }
        int legal = 0;
        for (int start = Math.min(clock.last(), horizon - 1); start >= earliest && legal < GROUNDED_STARTS; start--) {
            legal += canStart(number, start) ? 1 : 0;
        }
        int grounded = offersGrounding || legal < GROUNDED_STARTS ? GROUNDED_STARTS : 0;
        // An aircraft that is past its due date already has no start that is free of tolerance.
        int due = clock.isOverdue() ? -1 : clock.due();
        List<Step> late = new ArrayList<>();
        for (int start = Math.max(earliest, due + 1);
                start < horizon && (start <= clock.last() || grounded > 0);
                start++) {
            if (canStart(number, start)) {
                grounded -= start > clock.last() ? 1 : 0;
                late.add(lateStep(clock, number, start));
            }
        }
        return new Stage(
                number,
                clock,
                earliest,
                due,
                clock.wastedHours(clock.from()) + outlook.hoursBefore(clock.from()),
                waiting,
                late);
    }

    private Step lateStep(CheckClock clock, int number, int start) {
        CheckClock after = clock.after(start, outlook.shortestEnd(number, start));
        return new Step(
                stay(number, start),
                HangarFigures.ofCheck(clock, start).cost(),
                after.hasTolerance()
                        ? usualStageAfter(number, start)
                        : stage(number + 1, after, stay(number, start).latestEnd() + 1, false));
    }

    private boolean admits(int number, int start) {
        return !outlook.length(number).isRetirement()
                && outlook.calendar().admits(start, outlook.daysAllowedFor(number));
    }

    /** If it had the hangar to itself, and used no tolerance where it could help it. */
    private int fewestChecks() {
        CheckClock clock = CheckClock.firstHeavy(outlook);
        for (int number = 0; ; number++) {
            int check = number;
            CheckClock now = clock;
            OptionalInt start = clock.due() >= horizon
                    ? OptionalInt.empty()
                    : IntStream.concat(
                                    IntStream.iterate(now.due(), day -> day >= now.from(), day -> day - 1),
                                    IntStream.range(now.due(), horizon))
                            .filter(day -> admits(check, day))
                            .findFirst();
            if (start.isEmpty()) {
                return number;
            }
            clock = clock.after(start.getAsInt(), outlook.shortestEnd(number, start.getAsInt()));
        }
    }
}
