package io.tailswap.internal.data.imports.roadef;

import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.RecoveryRules;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** Chooses the delay step, maximum delay and exchange limit for an instance, because the challenge sets none. */
final class RoadefRecoveryRules {
    /** Roughly the largest number of open flights × delay steps that the planner handles in its default time limit. */
    private static final long MOST_ARCS = 100_000;

    private static final List<Integer> STEPS = List.of(5, 10, 15, 20, 30, 60);

    private RoadefRecoveryRules() {}

    /**
     * The finest step that keeps the program small enough, and an exchange for each aircraft.
     *
     * @param maxDelay the longest delay wanted, which is rounded up to a step. The default is the longest given delay
     *     plus the usual maximum, which leaves room for knock-on delays.
     */
    static RecoveryRules of(Schedule schedule, int minTurn, OptionalInt maxDelay) {
        int longestGiven = schedule.scenario().disruptions(Disruption.Delay.class).stream()
                .mapToInt(Disruption.Delay::minutes)
                .max()
                .orElse(0);
        int longest = maxDelay.orElse(longestGiven + RecoveryRules.DEFAULTS.maxDelay());
        long flights = schedule.openFlights().size();
        int step = STEPS.stream()
                .filter(minutes -> flights * (stepsIn(longest, minutes) + 1) <= MOST_ARCS)
                .findFirst()
                .orElse(Collections.max(STEPS));
        int exchanges = Math.max(
                RecoveryRules.DEFAULTS.maxExchanges(),
                schedule.scenario().fleet().size());
        return new RecoveryRules(step, stepsIn(longest, step) * step, minTurn, exchanges);
    }

    private static int stepsIn(int minutes, int step) {
        return (minutes + step - 1) / step;
    }
}
