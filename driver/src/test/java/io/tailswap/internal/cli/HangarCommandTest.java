package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code hangar} on the shipped example. */
class HangarCommandTest {
    private static final List<String> QUICK = List.of("--overruns", "1", "--replications", "50", "--master", "none");

    @TempDir
    Path temp;

    @Test
    void itWritesAPageAndTheChecksOfADayThatAScenarioReads() throws IOException {
        Path out = temp.resolve("out");
        Path fleet = example("", "G-TSAA", "<b>A1");
        Invocation.done("hangar", fleet, QUICK, "--out", out);
        String[] check = Files.readAllLines(out.resolve("checks.csv")).stream()
                .filter(row -> row.contains("A1,C,"))
                .findFirst()
                .orElseThrow()
                .split(",");
        Invocation.done("hangar", fleet, QUICK, "--day", check[2], "--airport", "BHX", "--out", out, "--force");
        Path day = SmallDay.in(
                temp.resolve("day"),
                rows -> rows.replaceAll(row -> row.replace("2026-05-04", check[2])
                        .replace("A1", "<b>A1")
                        .replace("A2", "G-TSAB")
                        .replace("A3", "G-TSAC")));
        Files.writeString(day.resolve("scenario.yaml"), "name: checked");
        Files.write(
                day.resolve("maintenance.csv"),
                Files.readAllLines(out.resolve("maintenance.csv")).stream()
                        .filter(row -> !row.matches("G-TSA[D-F].*"))
                        .toList());
        Invocation.done("plan", day, "--max-plans", 1, "--out", temp.resolve("planned"));

        assertThat(temp.resolve("planned/plans.csv"))
                .content()
                .doesNotContain("\n1,TS1,<b>A1")
                .contains("\n1,TS1,");
        assertThat(SmallDay.summary(out).get("overruns-1"))
                .containsEntry("recommended", "true")
                .containsEntry("extra_slots", "0");
        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));
            browser.hover("#calendar rect.heavy");

            assertThat(browser.find(".tooltip").getText()).contains("C-check", "Due on");
            assertThat(browser.texts("main b")).isEmpty();
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(375);
        }
    }

    @Test
    void aFleetThatDoesNotFitGetsTheDatesOfItsShortage() throws IOException {
        Path fleet = example("calendar.csv", "bays,2026-04-01,2026-04-19,1", "closed,2026-01-05,2026-05-10,");

        assertThat(Invocation.done("hangar", fleet, QUICK, "--out", temp.resolve("out"))
                        .out())
                .contains("does not fit", "Extra bays from 2026-0");
        assertThat(Files.readAllLines(temp.resolve("out/shortage.csv"))).hasSizeGreaterThan(1);
    }

    /** The hangar opens only for 1 to 19 April, which is too short for some checks if they run long. */
    @Test
    void aPlanThatBuysItsSafetyWithGroundingsIsPassedOverAndGroundedAircraftCannotBeFlown() throws IOException {
        Path fleet = example("calendar.csv", "closed,2026-06-15,2026-09-06,", "closed,2026-01-05,2026-12-01,");
        Path out = temp.resolve("out");

        Invocation run =
                Invocation.done("hangar", fleet, QUICK, "--day", "2026-11-02", "--airport", "BHX", "--out", out);

        assertThat(run.out())
                .contains(
                        "Recommended: plain",
                        "Plan overruns-1 is passed over",
                        "G-TSAC is past its limit for a heavy check, and grounded from 2026-07-14");
        assertThat(out.resolve("maintenance.csv")).content().contains("G-TSAC,BHX,2026-07-14T00:00,");
    }

    @Test
    void aGroundingForAnACheckCountsAgainstThePlanAndNoACheckIsNeedless() throws IOException {
        Path fleet = example("calendar.csv", "holiday,2026-05-04,,", "no_a_checks,2026-02-01,2026-05-30,");
        Path out = temp.resolve("out");

        Invocation.done("hangar", fleet, QUICK, "--out", out);

        assertThat(SmallDay.figure(out, "overruns-1", "p_within_limits")).isZero();
        assertThat(Files.readAllLines(out.resolve("checks.csv")))
                .filteredOn(row -> row.startsWith("G-TSAF,A,2026-01"))
                .hasSize(1);
    }

    /** G-TSAA has 170 days of its interval left. */
    @Test
    void aRetirementIsGivenItsDateAndARiskyPlanItsRisk() throws IOException {
        Path fleet = example("lengths.csv", "G-TSAA,10,9 10 10 12 15", "G-TSAA,-1,");

        assertThat(Invocation.done(
                                "hangar",
                                fleet,
                                "--overruns",
                                0,
                                "--replications",
                                50,
                                "--master",
                                "none",
                                "--out",
                                temp.resolve("out"))
                        .out())
                .contains("must not fly: G-TSAA from 2026-06-24", "some aircraft passes a limit on");
    }

    @Test
    void aNumberWithTwoReadingsIsRefusedUntilItsMarkIsGiven() throws IOException {
        Path fleet = example("limits.csv", ",6000,", ",\"6,000\",");
        List<Object> words = List.of("hangar", fleet, "--out", temp.resolve("out"));

        assertThat(Invocation.of(words, QUICK).err()).contains("limits.csv line 3", "input.decimal_mark");
        assertThat(Invocation.done(words, QUICK, "--set", "input.decimal_mark=point")
                        .out())
                .doesNotContain("does not fit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hangar.csv   | 2027-12-31    | 2025-12-31    | hangar.csv line 2
            hangar.csv   | ,3,1          | ,3,2          | format
            aircraft.csv | G-TSAF        | G-TSAZ        | aircraft.csv has no
            limits.csv   | G-TSAA,C,600  | G-TSAA,C,     | interval_days is missing
            lengths.csv  | G-TSAA,10     | G-TSAA,0      | lengths.csv line 2
            calendar.csv | 2026-04-19,1  | 2026-04-19,   | The count is missing
            """)
    void badInputNamesItsPlace(String file, String good, String bad, String error) throws IOException {
        Invocation run = Invocation.of("hangar", example(file, good, bad), "--out", temp.resolve("out"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(error).doesNotContain("Exception");
    }

    /** A copy with a text replaced in the files whose names end in a way. */
    private Path example(String ending, String old, String replacement) throws IOException {
        Path copy = Files.createDirectories(temp.resolve("fleet"));
        for (String name : List.of("hangar.csv", "aircraft.csv", "limits.csv", "lengths.csv", "calendar.csv")) {
            String text = Files.readString(
                    RealData.checkout().resolve("examples/hangar").resolve(name));
            Files.writeString(copy.resolve(name), name.endsWith(ending) ? text.replace(old, replacement) : text);
        }
        return copy;
    }
}
