package io.tailswap.internal.tasks.replay;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.model.plan.Baseline;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Flight;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.simulator.ActualDay;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A policy sees only what has happened. */
class DayReplayTest {
    private static final int INTERVAL = 60;
    private static final Schedule DAY = new Schedule(Timetable.of(
                    "A1: HUB 06:00 AAA 07:00, AAA 07:35 HUB 08:35, HUB 09:10 BBB 10:10, BBB 10:45 HUB 11:45, HUB 12:20 AAA 13:20",
                    "A2: HUB 06:30 BBB 07:30, BBB 08:05 HUB 09:05, HUB 09:45 CCC 10:45, CCC 11:20 HUB 12:20, HUB 13:00 BBB 14:00",
                    "A3: CCC 06:00 HUB 07:00, HUB 11:00 AAA 12:00, AAA 12:35 HUB 13:35")
            .disruptions(List.of(Groundings.until("A1", Timetable.at("05:00"), Timetable.at("08:00"), 30)))
            .build());
    private static final Plan FIRST = Baseline.CONTROLLER.planFor(DAY);
    private static final DaySimulation SIMULATION = DaySimulation.tuned(DAY, Detail.COST);
    private static final List<Function<Schedule, Plan>> POLICIES =
            List.of(Baseline.CONTROLLER::planFor, new Replanner(Duration.ofSeconds(20), 0.02, 1)::planFor);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void scramblingTheFutureChangesNoDecisionUntilItHasHappened(int hours) {
        int now = hours * INTERVAL;
        for (Function<Schedule, Plan> policy : POLICIES) {
            Function<Plan, ActualDay> world = world(hours);
            List<Plan> real = decisions(world, policy);
            List<Plan> scrambled = decisions(plan -> scrambledAfter(now, world.apply(plan)), policy);

            assertThat(scrambled.subList(0, hours)).isEqualTo(real.subList(0, hours));
            assertThat(scrambled.subList(hours, real.size())).isNotEqualTo(real.subList(hours, real.size()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void noDecisionChangesThePastOrLetsAFlightLeaveInIt(int day) {
        for (Function<Schedule, Plan> policy : POLICIES) {
            Plan before = FIRST;
            int now = 0;
            for (Plan after : decisions(world(day), policy)) {
                now += INTERVAL;
                assertThat(departuresUntil(now, after, day)).isEqualTo(departuresUntil(now, before, day));
                before = after;
            }
        }
    }

    @Test
    void aPolicyThatDoesNothingCostsWhatTheFirstPlanDoes() {
        for (int day = 0; day < 20; day++) {
            assertThat(new DayReplay(DAY, FIRST, world(day)).run(INTERVAL, Plan::noAction))
                    .isEqualTo(new ReplayWork.Outcome(world(day).apply(FIRST).cost(), 0, 0));
        }
    }

    private static Function<Plan, ActualDay> world(int day) {
        return plan -> SIMULATION.fly(SimulatedPlan.of(DAY, plan), RandomKey.of(day, Purpose.REPLAY, 0));
    }

    private static List<Plan> decisions(Function<Plan, ActualDay> world, Function<Schedule, Plan> policy) {
        DayReplay replay = new DayReplay(DAY, FIRST, world);
        replay.run(INTERVAL, policy);
        return replay.decisions();
    }

    private static Map<String, Double> departuresUntil(int now, Plan plan, int day) {
        double[] departures = world(day).apply(plan).departures();
        return DAY.openFlights().stream()
                .filter(flight -> departures[plan.positionOf(DAY, flight)] < now)
                .collect(Collectors.toMap(Flight::name, flight -> departures[plan.positionOf(DAY, flight)]));
    }

    /** Every later time is stretched, which keeps their order. */
    private static ActualDay scrambledAfter(int now, ActualDay day) {
        UnaryOperator<double[]> scramble = times -> DoubleStream.of(times)
                .map(time -> time <= now ? time : time + 45 + (time - now) / 3)
                .toArray();
        return new ActualDay(
                -1,
                scramble.apply(day.departures()),
                scramble.apply(day.arrivals()),
                scramble.apply(day.cancellations()),
                scramble.apply(day.firstArrivals()),
                Stream.of(day.repairs()).map(scramble).toArray(double[][]::new));
    }
}
