package io.tailswap.internal.studies.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.cli.Browser;
import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.fit.DateRange;
import io.tailswap.internal.data.fit.Fit;
import io.tailswap.internal.data.fit.FitFiles;
import io.tailswap.internal.data.imports.bts.Fleet;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.OutputFolder;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.recovery.run.Progress;
import io.tailswap.internal.studies.backtest.SyntheticRecords.Row;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the file to the scores, with the real fit. */
class BacktestTest {
    private static final Master SPARK = new Master("local[2]");
    private static final DateRange FIT = new DateRange(SyntheticRecords.FIRST, SyntheticRecords.FIRST.plusDays(19));
    private static final LocalDate DAY = FIT.last().plusDays(2);
    private static final DateRange TEST = new DateRange(DAY, DAY.plusDays(2));
    private static final int NOON = 720;

    @TempDir
    static Path temp;

    private static Cluster spark;
    private static Fit fit;
    private static BacktestResult original;

    @BeforeAll
    static void runOnSpark() throws IOException {
        spark = Cluster.start(SPARK);
        original = run(
                SyntheticRecords.weeks(),
                (files, dates, template, order) -> {
                    fit = ModelFitter.on(SPARK, spark).fit(files, dates, template, order);
                    return fit;
                },
                spark);
    }

    @AfterAll
    static void stopSpark() {
        spark.close();
    }

    @Test
    void theExampleIsWhatItsGeneratorWrites() {
        assertThat(RealData.checkout().resolve("examples/on-time-weeks.csv"))
                .hasContent(SyntheticRecords.text(SyntheticRecords.weeks()));
    }

    @Test
    void theOutcomeAndTheBaselineAreSumsOverTheRecords() {
        DayScore first = original.baseline().days().get(0);

        assertThat(first.observed()).isPositive().isEqualTo(delayAfterNoon(DAY));
        assertThat(first.mean())
                .isCloseTo(
                        FIT.first()
                                .datesUntil(FIT.last().plusDays(1))
                                .mapToInt(BacktestTest::delayAfterNoon)
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        assertThat(original.zone()).isEqualTo(ZoneId.of("America/Chicago"));
    }

    @Test
    void eachModelGivesADayAllThatWasFittedForIt() {
        Scenario fitted = fit.fitted().scenario();
        Scenario day = new FittedModel("extended", fitted)
                .scheduleOf(Scenario.builder("day", fitted.window()).build())
                .scenario();

        assertThat(day.airports()).isEqualTo(fitted.airports());
        assertThat(day.routes()).isNotEmpty().isEqualTo(fitted.routes());
        assertThat(day.primaryDelays()).isNotEmpty().isEqualTo(fitted.primaryDelays());
        assertThat(day.dayFactors()).isNotEmpty().isEqualTo(fitted.dayFactors());
    }

    /** The synthetic days are good or bad as a whole, which the published model cannot represent. */
    @Test
    void theExtendedModelsIntervalsAreTheWider() {
        List<Double> widths = original.simulated().stream()
                .map(card -> card.sampleOf(day -> day.q95() - day.q05()).mean())
                .toList();

        assertThat(original.simulated()).extracting(ModelScores::model).containsExactly("published", "extended");
        assertThat(widths.get(1)).isGreaterThan(widths.get(0));
    }

    @Test
    void theReplayOfTheRotationsAsFlownGivesBackEachRealDay() {
        assertThat(savingsOf(original)).hasSize(3).allSatisfy(day -> {
            assertThat(day.asFlown()).isCloseTo(delayAfterNoon(day.date()), within(1e-6));
            assertThat(day.exchanges()).isBetween(0, 6);
        });
        assertThat(new BacktestSummary(original).lines()).anyMatch(line -> line.contains("controllers' later swaps"));
    }

    @Test
    void theFitsPageShowsTheExtendedModel() throws IOException {
        Path out = Files.createDirectory(temp.resolve("fit"));
        FitFiles.write(fit, out);
        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));
            assertThat(browser.texts("#airport-view h3")).contains("Primary delays");
            assertThat(browser.texts("#days tbody tr"))
                    .hasSameSizeAs(fit.fitted().scenario().dayFactors());
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(360);
        }
    }

    @Test
    void aThreadPoolGivesTheSameBytes() throws IOException {
        BacktestResult threaded = rerun(SyntheticRecords.weeks());

        assertThat(BacktestFiles.days(threaded).text())
                .isEqualTo(BacktestFiles.days(original).text());
        assertThat(threaded.savings()).isEqualTo(original.savings());
    }

    @Test
    void noActualTimeAfterTheStartReachesAForecast() throws IOException {
        Random random = new Random(2);
        List<Row> scrambled = new ArrayList<>(changed(row -> {
            int start = NOON - 1440 * (int) (row.date().toEpochDay() - DAY.toEpochDay());
            int left = row.left() <= start ? row.left() : Math.max(start, 0) + 1 + random.nextInt(900);
            return row.withTimes(
                    left, row.arrived() <= start ? row.arrived() : Math.max(start, left) + 1 + random.nextInt(300));
        }));
        Collections.shuffle(scrambled, random);
        BacktestResult result = run(scrambled, ModelFitter.on(SPARK, spark), spark);

        assertThat(result.baseline().days().get(0).observed()).isGreaterThan(2 * delayAfterNoon(DAY));
        assertThat(firstForecasts(result)).isEqualTo(firstForecasts(original));
        assertThat(savingsOf(result).get(0).forecast())
                .isEqualTo(savingsOf(original).get(0).forecast());
        assertThat(savingsOf(result).get(0).asFlown())
                .isCloseTo(result.baseline().days().get(0).observed(), within(1e-6));
    }

    @Test
    void aLateMorningRaisesTheForecast() throws IOException {
        BacktestResult late = rerun(
                changed(row -> row.date().equals(DAY) ? row.withTimes(row.left() + 90, row.arrived() + 90) : row));

        for (int model = 0; model < original.simulated().size(); model++) {
            List<DayScore> before = original.simulated().get(model).days();
            List<DayScore> after = late.simulated().get(model).days();
            assertThat(after.get(0).mean()).isGreaterThan(before.get(0).mean() + 200);
            assertThat(after.get(1)).isEqualTo(before.get(1));
        }
    }

    @Test
    void anAirportThatTheFitNeverMetIsFlown() throws IOException {
        List<Row> rows = new ArrayList<>(SyntheticRecords.weeks());
        // The second is due out as the first lands, so it must wait for a turn.
        rows.add(new Row(DAY, "ZZ", 900, "N900ZZ", "ORD", "MEM", 800, 800, 885));
        rows.add(new Row(DAY, "ZZ", 901, "N900ZZ", "MEM", "ORD", 885, 915, 1000));

        assertThat(rerun(rows).simulated().get(0).days().get(0).mean())
                .isGreaterThan(original.simulated().get(0).days().get(0).mean() + 20);
    }

    @Test
    void aDayOfCancellationsIsSkippedAndARepeatedRecordCountsOnce() throws IOException {
        List<Row> rows = new ArrayList<>(
                changed(row -> row.date().equals(TEST.last()) ? row.withTimes(Row.NEVER, Row.NEVER) : row));
        rows.addAll(rows.stream().filter(row -> row.date().equals(DAY)).toList());
        BacktestResult result = rerun(rows);

        assertThat(result.warnings())
                .contains("--test: Days skipped, since ZZ flew nothing: 1. The first is " + TEST.last() + ".");
        assertThat(result.simulated().get(0).days())
                .isEqualTo(original.simulated().get(0).days().subList(0, 2));
    }

    @Test
    void recordsWithoutArrivalsAreRefusedAndThoseWithoutTailsDrawAWarning() throws IOException {
        String text = SyntheticRecords.text(SyntheticRecords.weeks());

        assertThatThrownBy(() -> new Backtest(studyOf(text.replace("ARR_DELAY", "OTHER"), 12)))
                .hasMessageContaining("with the column ARR_DELAY");
        assertThat(rerun(studyOf(text.replace("TAIL_NUM", "OTHER"), 12)).warnings())
                .anyMatch(warning -> warning.contains("with the column TAIL_NUM"));
    }

    @Test
    void afterTheLastDepartureEveryForecastIsNothingAndTiesAreBroken() throws IOException {
        BacktestResult night = rerun(studyOf(SyntheticRecords.text(SyntheticRecords.weeks()), 23));

        for (ModelScores card : night.all()) {
            assertThat(card.crps()).isZero();
            assertThat(card.coverage()).isOne();
            assertThat(card.days()).extracting(DayScore::u).doesNotHaveDuplicates();
        }
        assertThat(new BacktestSummary(night).lines())
                .contains("These days cannot tell the extended model from the baseline.");
        assertThat(BacktestReport.html(night)).doesNotContain("\"ratio\":");
    }

    @Test
    void theFilesAndThePageShowEveryModel() throws IOException {
        Path out = temp.resolve("out");
        Provenance provenance = new Provenance("backtest", 1, Map.of(), new TreeMap<>(), List.of());
        BacktestFiles.write(OutputFolder.claim(out, BacktestFiles.NAMES, false), original, provenance, new Timings());
        List<String> models = original.all().stream().map(ModelScores::model).toList();

        assertThat(Files.readAllLines(out.resolve("days.csv"))).hasSize(1 + 3 * models.size());
        assertThat(Files.readAllLines(out.resolve("savings.csv"))).hasSize(1 + 3);
        assertThat(Files.readAllLines(out.resolve("tests.csv"))).hasSize(1 + 6 * models.size());
        assertThat(Files.readString(out.resolve("summary.csv")))
                .containsPattern("\nbaseline,3,[^,]+,[^,]+,[^,]+,1,1,1,");
        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));
            assertThat(browser.texts(".model h2")).isEqualTo(models);
            assertThat(browser.texts(".model rect.outer")).hasSize(3 * models.size());
            assertThat(browser.texts("#savings circle[cy]")).hasSize(3);
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(360);
        }
    }

    private static List<Savings.Day> savingsOf(BacktestResult result) {
        return Objects.requireNonNull(result.savings()).days();
    }

    private static List<List<Double>> firstForecasts(BacktestResult result) {
        return result.all().stream()
                .map(card -> card.days().get(0))
                .map(day -> List.of(day.mean(), day.q05(), day.q25(), day.q50(), day.q75(), day.q95()))
                .toList();
    }

    private static int delayAfterNoon(LocalDate date) {
        return SyntheticRecords.weeks().stream()
                .filter(row -> row.date().equals(date) && row.carrier().equals("ZZ"))
                .mapToInt(row -> Math.max(0, row.left() - Math.max(row.due(), NOON)))
                .sum();
    }

    private static List<Row> changed(UnaryOperator<Row> change) {
        return SyntheticRecords.weeks().stream().map(change).toList();
    }

    /** On threads and with the first fit, for records that differ only in the test period. */
    private static BacktestResult rerun(List<Row> rows) throws IOException {
        return rerun(studyOf(SyntheticRecords.text(rows), 12));
    }

    private static BacktestResult rerun(BacktestSettings study) {
        try (Cluster threads = Cluster.start(new Master("none"))) {
            return new Backtest(study)
                    .run((files, dates, template, order) -> fit, threads, new Timings(), Progress.NONE);
        }
    }

    private static BacktestResult run(List<Row> rows, ModelFitter fitting, Cluster cluster) throws IOException {
        return new Backtest(studyOf(SyntheticRecords.text(rows), 12))
                .run(fitting, cluster, new Timings(), Progress.NONE);
    }

    private static BacktestSettings studyOf(String records, int hour) throws IOException {
        Path file = Files.writeString(Files.createTempFile(temp, "records", ".csv"), records);
        return new BacktestSettings(
                List.of(Location.of(file)),
                null,
                "zz",
                FIT,
                TEST,
                hour,
                null,
                200,
                1,
                new SavingsTrial(Fleet.UNIFORM, 6, 0.05));
    }
}
