package io.tailswap.internal.studies.campaign.report;

import static io.tailswap.internal.studies.campaign.report.Outcomes.UNKNOWN;
import static io.tailswap.internal.studies.campaign.report.Outcomes.cell;
import static io.tailswap.internal.studies.campaign.report.Outcomes.failed;
import static io.tailswap.internal.studies.campaign.report.Outcomes.finished;
import static io.tailswap.internal.studies.campaign.report.Outcomes.inOrder;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The page's figures, against values worked by hand. */
class CampaignViewTest {
    private static final double FAILS = Double.NaN;

    @Test
    void measuresGapsFromTheBestMeanOfAnySetting() {
        GroupComparison.View scope =
                whole(List.of(cell("1", "a", UNKNOWN, 120, 160), cell("1", "b", UNKNOWN, 100, 110)));
        assertThat(scope.standings())
                .extracting(SettingPerformance.View::setting)
                .containsExactly(1, 0);
        assertThat(scope.gapLevels()).containsExactly(0, 0.1, 0.2, 0.6);
        assertThat(results(scope, 0).gap()).isEqualTo(new MeanEstimate(0.05, null, null));
        assertThat(values(results(scope, 1).within())).containsExactly(0, 0, 0.5, 1);
        assertThat(values(results(scope, 1).progress())).containsExactly(1, 0.7, 0.4);
    }

    @ParameterizedTest
    @CsvSource({"80, 0.25", "-50, 3", "0, 0.5", "1e-12, 0.5"})
    void measuresGapsFromAKnownOptimumAndNeverDividesByZero(double optimum, double gap) {
        assertThat(results(whole(List.of(cell("1", "a", optimum, 100))), 0)
                        .gap()
                        .value())
                .isEqualTo(gap);
    }

    @Test
    void givesAPlanThatCostsNothingAGapOfZero() {
        GroupComparison.View scope = whole(List.of(List.of(finished("1", "a", 0, UNKNOWN, 0, 0))));
        assertThat(results(scope, 0).gap().value()).isZero();
    }

    @Test
    void aRunStaysSolvedAndAFailedOneNeverIs() {
        GroupComparison.View scope = whole(List.of(List.of(
                finished("1", "a", 0, 100, 200, 115, 160),
                finished("1", "a", 1, 100, 200, 140, 105),
                finished("1", "a", 2, 100, 200, 200, 200),
                failed("1", "a", 3, "lost"))));
        assertThat(results(scope, 0).solved().stream().map(CampaignViewTest::values))
                .containsExactly(
                        new double[] {0, 0.5, 0.5},
                        new double[] {0, 0.25, 0.5},
                        new double[] {0, 0, 0.25},
                        new double[] {0, 0, 0});
        assertThat(values(results(scope, 0).within())).containsExactly(0.25, 0.5, 0.75);
        assertThat(results(scope, 0).gap().value()).isEqualTo(0.55);
    }

    @Test
    void pairsByMacroReplicationAndAdjustsForTheNumberOfPairs() {
        List<RunOutcome> a = cell("1", "a", 100, 111, FAILS, 152, 123, 174, 135, 190);
        List<RunOutcome> b = cell("1", "b", 100, 110, 101, 150, 120, 170, 130, FAILS);
        // The differences are 1 to 5 points, so t = 3 / sqrt(2.5 / 5) on 4 degrees of freedom, and p = 0.013236.
        PairedDifferences.Difference alone = whole(List.of(a, b)).differences().get(0);
        assertThat(alone.macroReplications()).isEqualTo(5);
        assertThat(alone.gap().value()).isEqualTo(0.03);
        assertThat(alone.pValue()).isCloseTo(0.013236, within(1e-6));
        assertThat(alone.significant()).isTrue();

        PairedDifferences.Difference ofSix = whole(List.of(a, b, cell("1", "c", 100, 150), cell("1", "d", 100, 150)))
                .differences()
                .get(0);
        assertThat(ofSix.pValue()).isCloseTo(6 * 0.013236, within(1e-5));
        assertThat(ofSix.significant()).isFalse();
    }

    @Test
    void equalSettingsDoNotDiffer() {
        double[] means = {110, 120, 130, 140, 150};
        assertThat(whole(List.of(cell("1", "a", 100, means), cell("1", "b", 100, means)))
                        .differences())
                .containsExactly(new PairedDifferences.Difference(0, 1, 5, new MeanEstimate(0, 0.0, 0.0), 1.0, false));
    }

    @Test
    void aSettingCannotWinByFailingOnTheHardPlan() {
        GroupComparison.View scope = whole(List.of(
                cell("easy", "a", 100, 101),
                cell("easy", "b", 100, 102),
                cell("hard", "a", 100, FAILS),
                cell("hard", "b", 100, 150)));
        assertThat(scope.standings())
                .extracting(SettingPerformance.View::setting)
                .containsExactly(1, 0);
        assertThat(results(scope, 0).gap().value()).isEqualTo(0.26);
    }

    @Test
    void binsEveryRunOnTheRangeOfItsPlan() {
        List<RunOutcome> runs = inOrder(List.of(cell("1", "a", 0, 100, 100.5, 103), cell("1", "b", 0, 124)));
        List<PlanDistributions.CellView> cells =
                CampaignView.of("", runs, 1).plans().get(0).cells();
        assertThat(cells.get(0).means().counts()).startsWith(2, 0, 0, 1);
        assertThat(cells.get(1).means().counts()).endsWith(0, 1);
        assertThat(cells.get(0).quantiles().from()).isEqualTo(200);
        assertThat(cells.get(0).quantiles().width()).isEqualTo(2);
    }

    @Test
    void countsEveryRunButSamplesOnlyTheFirstThousand() {
        double[] means = new double[4000];
        Arrays.setAll(means, i -> i < 1000 ? 110 : 150);
        CampaignView study = CampaignView.of("", cell("1", "a", 100, means), 1);
        assertThat(study.capped()).isTrue();
        assertThat(results(study.scopes().get(0), 0).gap()).isEqualTo(new MeanEstimate(0.4, 0.1, 0.1));
        PlanDistributions.CellView cell = study.plans().get(0).cells().get(0);
        assertThat(cell.points()).hasSize(1000);
        assertThat(cell.means().counts()).startsWith(1000).endsWith(3000);
        assertThat(CampaignView.of("", cell("1", "a", 100, new double[1000]), 1).capped())
                .isFalse();
    }

    @Test
    void givesTheDistributionOfManyGapsExactlyAtAHundredLevels() {
        double[] means = IntStream.rangeClosed(1, 512).mapToDouble(i -> 128 + i).toArray();
        GroupComparison.View scope = whole(List.of(cell("1", "a", 128, means)));
        double[] shares = DoubleStream.of(scope.gapLevels())
                .map(level -> Math.floor(128 * level + 1e-3) / 512)
                .toArray();
        assertThat(shares).hasSizeBetween(90, 100).startsWith(1 / 512.0).endsWith(1);
        assertThat(values(results(scope, 0).within())).containsExactly(shares, within(1e-6));
    }

    @Test
    void listsAHundredCausesAndCountsTheRest() {
        List<RunOutcome> runs = new ArrayList<>(List.of(finished("1", "a", 0, 0, 200, Double.POSITIVE_INFINITY)));
        IntStream.range(0, 300).forEach(i -> runs.add(failed("1", "a", i + 1, "cause " + i % 150)));
        FailedRuns.View failures = CampaignView.of("", runs, 1).failures();
        assertThat(failures.causes())
                .hasSize(100)
                .startsWith(
                        new FailedRuns.Cause("a", "A cost is not a finite number.", 1, "day", "1", 0),
                        new FailedRuns.Cause("a", "cause 0", 2, "day", "1", 1));
        assertThat(failures.unlisted()).isEqualTo(102);
    }

    @Test
    void refusesRunsOutOfOrder() {
        assertThatThrownBy(() -> whole(List.of(cell("1", "a", 0, 1), cell("2", "a", 0, 1), cell("1", "b", 0, 1))))
                .hasMessageContaining("[day, 1] do not come together");
    }

    /**
     * Four plans share most of their noise, so intervals that took their runs as independent would cover about 70%.
     * If the true coverage is 93% to 96% and the true rate of false findings at most 5%, this test raises a false alarm
     * for fewer than 1 seed in 1,000.
     */
    @Test
    void pooledIntervalsCoverAndEqualSettingsAreSeldomCalledDifferent() {
        SplittableRandom random = new SplittableRandom(3);
        int trials = 600;
        int covered = 0;
        int falseFindings = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<PairedDifferences.Difference> differences =
                    equalSettingsWithFailures(random).differences(new RandomKey(random.nextLong()));
            MeanEstimate gap = differences.get(0).gap();
            covered += requireNonNull(gap.low()) <= 0 && requireNonNull(gap.high()) >= 0 ? 1 : 0;
            falseFindings += differences.stream().anyMatch(PairedDifferences.Difference::significant) ? 1 : 0;
        }
        assertThat((double) covered / trials).isBetween(0.89, 0.987);
        assertThat((double) falseFindings / trials).isLessThan(0.085);
    }

    private static PairedDifferences equalSettingsWithFailures(SplittableRandom random) {
        double[][] shared = new double[3][20];
        Stream.of(shared).forEach(row -> Arrays.setAll(row, i -> random.nextGaussian()));
        PairedDifferences pairings = new PairedDifferences(shared.length);
        for (int plan = 0; plan < 4; plan++) {
            for (int setting = 0; setting < shared.length; setting++) {
                for (int number = 0; number < shared[setting].length; number++) {
                    if (random.nextDouble() > 0.1) {
                        IndexedRun run = new IndexedRun(finished("", "", number, 0, 0), setting, true);
                        pairings.add(run, shared[setting][number] + 0.3 * random.nextGaussian());
                    }
                }
            }
            pairings.closeProblem();
        }
        return pairings;
    }

    private static GroupComparison.View whole(List<List<RunOutcome>> cells) {
        List<GroupComparison.View> scopes =
                CampaignView.of("", inOrder(cells), 1).scopes();
        return scopes.get(scopes.size() - 1);
    }

    private static SettingPerformance.Results results(GroupComparison.View scope, int rank) {
        return requireNonNull(scope.standings().get(rank).results());
    }

    private static double[] values(List<MeanEstimate> estimates) {
        return estimates.stream().mapToDouble(MeanEstimate::value).toArray();
    }
}
