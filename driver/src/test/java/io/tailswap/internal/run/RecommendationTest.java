package io.tailswap.internal.run;

import static io.tailswap.internal.run.Results.plan;
import static io.tailswap.internal.run.Results.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.plan.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecommendationTest {
    private static final List<Rule> SOUND = List.of();
    private static final List<Rule> STRANDED = List.of(Rule.END_POSITION);

    @Test
    void aSmallButSteadyLeadWinsHoweverMuchTheDaysVary() {
        assertThat(choice(plan("1", 6, SOUND, 100, 500, 900), plan("2", 2, SOUND, 110, 511, 909)))
                .isEqualTo("1");
    }

    @Test
    void aLeadWithinTheNoiseYieldsToFewerExchangesAndSaysSo() {
        Recommendation advice = Recommendation.of(
                        run(plan("1", 6, SOUND, 100, 500, 900), plan("2", 2, SOUND, 150, 470, 910)))
                .orElseThrow();

        assertThat(advice.plan().name()).isEqualTo("2");
        assertThat(String.join(" ", advice.reasons()))
                .contains("Plan 1 has the lowest", "not significant", "2 against 6");
    }

    @Test
    void onlyEssentialRulesBarAPlan() {
        assertThat(choice(
                        plan("controller", 0, STRANDED, 1, 1),
                        plan("1", 2, List.of(Rule.TURN), 5, 5),
                        plan("2", 0, SOUND, 9, 9)))
                .isEqualTo("1");
        assertThat(choice(plan("controller", 0, SOUND, 1, 1), plan("1", 2, SOUND, 5, 5)))
                .isEqualTo("controller");
    }

    @Test
    void whereEveryPlanBreaksARuleNoBaselineIsRecommended() {
        PlanResult baseline = plan("no-action", 0, STRANDED, 1, 1);
        RunResult result = run(baseline, plan("1", 2, STRANDED, 5, 5));

        assertThat(Recommendation.of(result).orElseThrow().plan().name()).isEqualTo("1");
        assertThat(result.caveats(result.plan("1"))).singleElement().asString().contains("end-position");
        assertThat(Recommendation.of(run(baseline))).isEmpty();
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
        return Recommendation.of(run(plans)).orElseThrow().plan().name();
    }
}
