package io.tailswap.internal.studies.hangar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.hangar.CheckLength;
import io.tailswap.internal.hangar.CheckLimit;
import io.tailswap.internal.hangar.EarliestDueFirst;
import io.tailswap.internal.hangar.HangarAircraft;
import io.tailswap.internal.hangar.HangarCalendar;
import io.tailswap.internal.hangar.HangarCheck;
import io.tailswap.internal.hangar.HangarFleet;
import io.tailswap.internal.hangar.HangarPlan;
import io.tailswap.internal.hangar.HangarPlanner;
import io.tailswap.internal.hangar.HangarSchedule;
import io.tailswap.internal.hangar.HangarSimulation;
import io.tailswap.internal.hangar.HangarVisit;
import io.tailswap.internal.hangar.Protection;
import io.tailswap.internal.hangar.Usage;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.recovery.solvers.OrToolsSolver;
import io.tailswap.internal.solver.Deadline;
import io.tailswap.internal.solver.Solver;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plans for tiny fleets, against brute force. */
class HangarPlanningTest {
    private static final Solver SOLVER = new OrToolsSolver("SCIP");

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aTinyFleetGetsTheCheapestPlan(int seed) {
        HangarFleet fleet = TinyFleets.of(seed);
        HangarPlan plan = planOf(fleet, Protection.against(seed % 3));
        double least = TinyFleets.leastCost(fleet, seed % 3);

        assertThat(plan.figures(fleet).cost()).isCloseTo(least, within(1e-6));
        assertThat(HangarCheck.breaches(fleet, HangarSchedule.of(fleet, plan))).isEmpty();
        assertThat(HangarCheck.breaches(fleet, HangarSchedule.of(fleet, EarliestDueFirst.plan(fleet))))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRobustPlanSurvivesEverySetOfOverruns(int seed) {
        HangarFleet fleet = TinyFleets.of(100 + seed);
        int overruns = 1 + seed % 2;
        HangarSchedule schedule = HangarSchedule.of(fleet, planOf(fleet, Protection.against(overruns)));
        List<HangarVisit> checks = schedule.visits().stream()
                .filter(visit -> visit.kind() != HangarVisit.Kind.A)
                .toList();

        assertThat(checks).hasSizeGreaterThanOrEqualTo(3);
        IntStream.range(0, 1 << checks.size())
                .filter(set -> Integer.bitCount(set) <= overruns)
                .forEach(set -> {
                    int[] load = new int[fleet.calendar().length()];
                    for (int index = 0; index < checks.size(); index++) {
                        HangarVisit check = checks.get(index);
                        int longest = Collections.max(fleet.aircraft()
                                .get(check.aircraft())
                                .lengths()
                                .get(0)
                                .possible());
                        IntStream.rangeClosed(
                                        check.start(),
                                        (set >> index & 1) == 1 ? TinyFleets.end(check.start(), longest) : check.end())
                                .forEach(day -> load[day]++);
                    }
                    assertThat(IntStream.range(0, load.length))
                            .allMatch(day -> load[day] <= fleet.calendar().bays(day) + schedule.extraBays()[day]);
                });
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBufferedPlanGroundsOnlyWhatItDeclaresHoweverLongChecksRun(int seed) {
        HangarFleet fleet = TinyFleets.of(200 + seed);
        List<HangarPlan> plans = HangarPlanner.plans(
                fleet, List.of(Protection.BUFFERED, Protection.against(Protection.ALL)), SOLVER, Deadline.never());

        // Each of at most six checks has two lengths, so these runs are all but sure to meet every combination.
        double[] grounded = new HangarSimulation(fleet)
                .replicate(plans, Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 600))
                .values()[0][HangarSimulation.GROUNDED_DAYS];

        assertThat(grounded)
                .containsOnly(HangarSchedule.of(fleet, plans.get(0)).groundings().stream()
                        .mapToInt(HangarSchedule.Grounding::days)
                        .sum());
        assertThat(plans.get(0).figures(fleet).cost())
                .isLessThanOrEqualTo(plans.get(1).figures(fleet).cost() + 1e-6);
        assertThat(HangarCheck.breaches(fleet, HangarSchedule.of(fleet, plans.get(0))))
                .isEmpty();
    }

    @Test
    void theCheckFindsAMissingCheckAndAnOverfullHangar() {
        HangarFleet fleet = TinyFleets.of(1);
        HangarSchedule good = HangarSchedule.of(fleet, EarliestDueFirst.plan(fleet));
        HangarSchedule crowded =
                HangarSchedule.of(fleet, new HangarPlan("crowded", 0, Collections.nCopies(3, List.of(0)), 0, 0));
        int[] none = new int[fleet.calendar().length()];

        for (HangarVisit.Kind missing : List.of(HangarVisit.Kind.A, HangarVisit.Kind.C)) {
            assertThat(HangarCheck.breaches(
                            fleet,
                            new HangarSchedule(
                                    good.visits().stream()
                                            .filter(visit -> visit.kind() != missing)
                                            .toList(),
                                    good.extraBays(),
                                    good.extraLineSlots(),
                                    List.of(),
                                    good.retirements())))
                    .anyMatch(breach -> breach.contains("past a limit"));
        }
        assertThat(HangarCheck.breaches(
                                fleet,
                                new HangarSchedule(
                                        crowded.visits(), none, none, crowded.groundings(), crowded.retirements()))
                        .toString())
                .contains("too close", "overfull");
    }

    @Test
    void aLateCheckPushesTheNextAndGroundsItsAircraft() {
        Usage interval = new Usage(999, 1000, 999);
        List<HangarAircraft> two = IntStream.of(1000, 930)
                .mapToObj(flown -> new HangarAircraft(
                        "T" + flown,
                        0,
                        new CheckLimit(interval, Usage.NONE, new Usage(0, flown, 0), Usage.NONE),
                        null,
                        null,
                        List.of(CheckLength.of(5, List.of(5, 7))),
                        Collections.nCopies(12, new HangarAircraft.DailyUse(10, 1, 0))))
                .toList();
        LocalDate monday = LocalDate.of(2026, 1, 5);
        HangarFleet fleet = new HangarFleet(
                "two",
                new HangarCalendar(monday, monday.plusDays(40), new HangarCalendar.Room(1, 1, 3), List.of()),
                two);

        double[] grounded = new HangarSimulation(fleet)
                .replicate(
                        List.of(new HangarPlan("tight", 0, List.of(List.of(0), List.of(7)), 0, 0)),
                        Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 1000))
                .values()[0][HangarSimulation.GROUNDED_DAYS];

        assertThat(grounded).containsOnly(0, 2);
        assertThat(Sample.of(grounded).mean()).isCloseTo(1, within(0.1));
    }

    private static HangarPlan planOf(HangarFleet fleet, Protection protection) {
        return HangarPlanner.plans(fleet, List.of(protection), SOLVER, Deadline.never())
                .get(0);
    }
}
