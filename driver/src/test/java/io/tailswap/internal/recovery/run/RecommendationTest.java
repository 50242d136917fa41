package io.tailswap.internal.recovery.run;

import static io.tailswap.internal.recovery.run.Results.plan;
import static io.tailswap.internal.recovery.run.Results.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.maths.design.Vectors;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import io.tailswap.internal.model.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecommendationTest {
    private static final int DAYS = 20;
    private static final PlanSelection.FurtherDays NO_MORE_DAYS = (plans, first, count) -> {
        throw new AssertionError("simulated");
    };
    private static final PlanSelection BY_MEAN =
            new PlanSelection(Objective.MEAN, SelectionConfidence.DEFAULT, 0, NO_MORE_DAYS);
    private static final List<Rule> SOUND = List.of();
    private static final List<Rule> STRANDED = List.of(Rule.END_POSITION);

    @Test
    void aSmallButSteadyLeadWinsHoweverMuchTheDaysVary() {
        Recommendation advice = advice(plan("1", 6, SOUND, days(0, 0)), plan("2", 2, SOUND, days(100, 1)));
        assertThat(advice.plan().name()).isEqualTo("1");
        assertThat(advice.assured()).isTrue();
        assertThat(advice.replications()).isEqualTo(DAYS);
        assertThat(advice.reasons())
                .hasSize(2)
                .last()
                .asString()
                .isEqualTo("With 95% confidence, no other such plan is cheaper by 52 or more.");
    }

    @Test
    void nobodyIsToldToMoveTwoHundredFlightsToSaveTwoThousand() {
        Recommendation advice = new PlanSelection(Objective.MEAN, SelectionConfidence.DEFAULT, 100, NO_MORE_DAYS)
                .among(List.of(plan("1", 200, SOUND, days(0, 0)), plan("2", 2, SOUND, days(2000, 0))))
                .orElseThrow();

        assertThat(advice.plan().name()).isEqualTo("2");
        assertThat(advice.reasons()).contains("Plan 1 saves 2000 more, but needs 200 exchanges against 2.");
    }

    @Test
    void theShortListHasSixPlansAtMostAndNoTwinOrDominatedOne() {
        List<PlanResult> plans = new ArrayList<>(List.of(found("twin", 255, 1), found("dominated", 100, 9000)));
        for (int step = 0; step < 9; step++) {
            plans.add(found("p" + step, 256 >> step, 500 * step));
        }
        List<PlanResult> sound = List.copyOf(plans);

        List<PlanResult> shortList = ShortList.of(
                plans, sound, plans.get(2), plan -> plan.simulated().costs().mean(), 50);

        assertThat(shortList)
                .hasSize(6)
                .extracting(PlanResult::name)
                .contains("p0", "p8")
                .doesNotContain("twin", "dominated");
    }

    @Test
    void aPlanWithFewerExchangesWinsATieAndIsNamedIfItIsWithinTheZone() {
        assertThat(choice(plan("1", 6, SOUND, days(0, 0)), plan("2", 2, SOUND, days(0, 0))))
                .isEqualTo("2");
        assertThat(advice(plan("1", 6, SOUND, days(0, 0)), plan("2", 2, SOUND, days(10, 0)))
                        .reasons())
                .contains("Plan 2 is within 52 of it, and needs fewer exchanges: 2 against 6.");
    }

    @Test
    void furtherDaysOverturnALeadThatWasLuck() {
        PlanSelection selection =
                new PlanSelection(Objective.MEAN, SelectionConfidence.DEFAULT, 0, (plans, first, count) -> {
                    assertThat(first).isGreaterThanOrEqualTo(DAYS);
                    return new Observations(new double[][][] {{Vectors.of(count, day -> 300)}, {new double[count]}});
                });
        Recommendation advice = selection
                .among(List.of(plan("1", 0, SOUND, days(0, 0)), plan("2", 2, SOUND, days(60, 200))))
                .orElseThrow();
        assertThat(advice.plan().name()).isEqualTo("2");
        assertThat(advice.assured()).isTrue();
        assertThat(advice.replications()).isGreaterThan(DAYS);
        assertThat(advice.reasons())
                .contains("Plan 1 leads on the 20 days of the reported figures, but lost that lead on further days.")
                .noneMatch(reason -> reason.contains("is within"));
    }

    @Test
    void aChoiceThatFurtherDaysDoNotSettleIsCalledUncertain() {
        PlanSelection selection = new PlanSelection(
                Objective.MEAN,
                SelectionConfidence.DEFAULT,
                0,
                (plans, first, count) -> new Observations(new double[2][1][count]));
        Recommendation advice = selection
                .among(List.of(plan("1", 0, SOUND, days(0, 0)), plan("2", 0, SOUND, days(5, 5000))))
                .orElseThrow();
        assertThat(advice.assured()).isFalse();
        assertThat(advice.reasons().get(1)).contains("uncertain", "400 days");
    }

    @Test
    void aRiskObjectiveChoosesTheSteadierPlan() {
        List<PlanResult> plans = List.of(
                plan("1", 0, SOUND, Vectors.of(100, day -> day % 2 == 0 ? 0 : 1000)),
                plan("2", 0, SOUND, Vectors.of(100, day -> 600)));
        Recommendation advice = new PlanSelection(new Objective(0.9), SelectionConfidence.DEFAULT, 0, NO_MORE_DAYS)
                .among(plans)
                .orElseThrow();
        assertThat(advice.plan().name()).isEqualTo("2");
        assertThat(advice.reasons().get(0)).contains("worst 10% of days");
        assertThat(advice.reasons().get(1)).contains("cost 600", "means over all days");
    }

    @Test
    void anyBrokenRuleBarsAPlanIfAnotherKeepsThemAll() {
        assertThat(choice(
                        plan("controller", 0, STRANDED, 1, 1),
                        plan("1", 2, List.of(Rule.TURN), 5, 5),
                        plan("2", 0, SOUND, 9, 9)))
                .isEqualTo("2");
        assertThat(choice(plan("controller", 0, SOUND, 1, 1), plan("1", 2, SOUND, 5, 5)))
                .isEqualTo("controller");
    }

    @Test
    void aMissedEndPositionIsPreferredToATurnThatCannotBeFlown() {
        assertThat(choice(plan("1", 0, List.of(Rule.TURN), 1, 1), plan("2", 0, STRANDED, 9, 9)))
                .isEqualTo("2");
    }

    @Test
    void timesThatCanBeIssuedComeBeforeALowerMeanButNotBeforeTheRules() {
        PlanResult hasty = Results.unready(plan("1", 0, SOUND, 1, 1));
        Recommendation advice = advice(hasty, plan("2", 0, SOUND, 9, 9));

        assertThat(advice.plan().name()).isEqualTo("2");
        assertThat(advice.reasons()).contains("Plan 1 costs less, at 1, but some of its times can seldom be met.");
        assertThat(choice(hasty, plan("2", 0, STRANDED, 0, 0))).isEqualTo("1");
        assertThat(run(hasty).caveats(hasty)).singleElement().asString().contains("TS1", "one day in ten");
    }

    @Test
    void onlyARunWithoutPrimaryDelaysSaysThatItsIntervalsAreTooNarrow() {
        Scenario plain = Timetable.of("A1: BHX 06:00 BER 08:00").build();
        Scenario extended = plain.toBuilder()
                .primaryDelays(List.of(new PrimaryDelay("BHX", 6, 5, 0.4, 0, 1)))
                .build();
        RunResult result = run(plan("1", 0, SOUND, 1, 1));

        assertThat(result.modelNotice(new Schedule(plain)).orElseThrow()).contains("too narrow");
        assertThat(result.modelNotice(new Schedule(extended))).isEmpty();
    }

    @Test
    void whereEveryPlanBreaksARuleNoBaselineIsRecommended() {
        PlanResult baseline = plan("no-action", 0, STRANDED, 1, 1);
        RunResult result = run(baseline, plan("1", 2, STRANDED, 5, 5));

        assertThat(BY_MEAN.among(result.plans()).orElseThrow().plan().name()).isEqualTo("1");
        assertThat(RunResult.breachNotice(result.plan("1"))).get().asString().contains("end-position");
        assertThat(BY_MEAN.among(List.of(baseline))).isEmpty();
    }

    @Test
    void oneReplicationLeavesOnlyTheMean() {
        assertThat(choice(plan("1", 0, SOUND, 6), plan("2", 4, SOUND, 5))).isEqualTo("2");
    }

    /** The differences 1, 2, 3 have a standard deviation of 1, and tables give t(0.975, 2) as 4.303. */
    @Test
    void aSavingHasStudentsPairedInterval() {
        Saving saving = new Saving(plan("1", 0, SOUND, 10, 50, 90), plan("no-action", 0, SOUND, 11, 52, 93));

        assertThat(saving.low()).isCloseTo(2 - 4.303 / Math.sqrt(3), within(1e-3));
        assertThat(saving.high()).isCloseTo(2 + 4.303 / Math.sqrt(3), within(1e-3));
        assertThat(saving.shareCheaper()).isEqualTo(1);
    }

    private static String choice(PlanResult... plans) {
        return advice(plans).plan().name();
    }

    private static Recommendation advice(PlanResult... plans) {
        return BY_MEAN.among(List.of(plans)).orElseThrow();
    }

    /** Days from 1,000 to 20,000, dearer by a shift, and by a wobble whose sign alternates. */
    private static PlanResult found(String name, int exchanges, double shift) {
        return plan(name, exchanges, SOUND, days(shift, 0)).reroutedAs(name);
    }

    private static double[] days(double shift, double wobble) {
        return Vectors.of(DAYS, day -> 1000 * (day + 1) + shift + (day % 2 == 0 ? wobble : -wobble));
    }
}
