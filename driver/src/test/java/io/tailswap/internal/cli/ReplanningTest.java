package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --base}, and {@code replay}. */
class ReplanningTest {
    @TempDir
    Path temp;

    @ParameterizedTest
    @CsvSource({"grounding,--seed=3", "closure,--seed=4", "grounding,--crews", "grounding,--itineraries"})
    void withNoNewsNothingChangesHoweverOftenTheDayIsReplanned(String disruption, String option) throws IOException {
        Path day = temp.resolve("day");
        Invocation.done("generate", "--aircraft", 8, "--disruption", disruption, option, "--out", day);
        List<Object> base = List.of();
        for (String now : List.of("", "", "11:00", "15:00")) {
            Path out = Files.createTempDirectory(temp, "out");
            Invocation.done(
                    "plan",
                    day,
                    base,
                    now.isEmpty() ? List.of() : List.of("--now", now),
                    "--max-plans",
                    1,
                    "--time-limit",
                    1,
                    "--out",
                    out);

            assertThat(Files.readAllLines(out.resolve("changes.csv")).stream().anyMatch(row -> row.startsWith("1,")))
                    .as("changes at " + now)
                    .isEqualTo(base.isEmpty());
            assertThat(SmallDay.summary(out).get("1")).containsEntry("waived", "");
            base = List.of("--base", out.resolve("plans.csv"), "--base-plan", "1");
        }
    }

    @Test
    void changesCountFromThePlanInForceAndDelayFromThePublishedTime() throws IOException {
        Path out = temp.resolve("out");
        Invocation.done(
                "plan",
                SmallDay.in(temp.resolve("day")),
                "--base",
                base("TS1,A3,0,false", "TS2,A3,0,false", "TS5,A1,30,false", "TS6,A1,30,false"),
                "--now",
                "06:30",
                "--ground",
                "A1,ready=08:15",
                "--set",
                "recovery.max_exchanges=0",
                "--out",
                out);

        assertThat(SmallDay.summary(out).get("1")).containsEntry("exchanges", "0");
        assertThat(out.resolve("changes.csv"))
                .content()
                .contains("08:15 (+45, was +30)")
                .doesNotContain("TS1", "TS2");
        assertThat(out.resolve("plans.csv")).content().contains("1,TS1,A3,0", "1,TS2,A3,0", "1,TS5,A1,45");
    }

    @Test
    void aCancelledFlightStaysCancelledUnlessItIsFreed() throws IOException {
        List<Object> words = List.of(
                "plan",
                SmallDay.in(temp.resolve("day")),
                "--base",
                base("TS1,,0,true", "TS2,,0,true"),
                "--reconsider",
                "--max-plans",
                1);
        Invocation.done(words, "--out", temp.resolve("kept"));
        Invocation.done(words, "--free", "TS1", "--free", "TS2", "--out", temp.resolve("freed"));

        assertThat(SmallDay.figure(temp.resolve("kept"), "1", "cancellations")).isEqualTo(2);
        assertThat(SmallDay.figure(temp.resolve("freed"), "1", "cancellations")).isZero();
    }

    @Test
    void aBaseThatCannotBeInForceIsRefused() throws IOException {
        Invocation run = Invocation.of("check", SmallDay.in(temp.resolve("day")), "--base", base("TS1,A3,0,false"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("base.csv", "cannot be in force");
    }

    @Test
    void replayWritesPairedSavingsAndAPage() throws IOException {
        Path out = temp.resolve("out");
        Invocation.done("replay", SmallDay.in(temp.resolve("day")), "--days", 4, "--out", out, SmallDay.QUICK);

        List<String[]> days = Files.readAllLines(out.resolve("days.csv")).stream()
                .skip(1)
                .map(row -> row.split(","))
                .toList();
        double saving = days.stream()
                        .mapToDouble(row -> Double.parseDouble(row[2])
                                * Map.of("first-plan", 1, "controller", 0, "replanning", -1)
                                        .get(row[1]))
                        .sum()
                / 4;
        assertThat(days).hasSize(12);
        assertThat(Double.parseDouble(
                        Files.readAllLines(out.resolve("summary.csv")).get(3).split(",")[2]))
                .isCloseTo(saving, within(0.02));
        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));

            assertThat(browser.texts("tbody tr")).hasSizeGreaterThanOrEqualTo(3);
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(375);
        }
    }

    @ParameterizedTest
    @CsvSource({"08:00,false", "08:10,true"})
    void aPlanMayGoOnCountingOnAnEarlyRepairUntilThatSlips(String ready, boolean changes) throws IOException {
        Path day = SmallDay.in(temp.resolve("day"));
        Files.writeString(day.resolve("scenario.yaml"), "window: {start: 2026-05-04T05:30Z, end: 2026-05-04T23:00Z}");
        Invocation.done(
                "evaluate",
                day,
                "--ground",
                "A1,ready=08:00",
                "--plans",
                base("TS1,A3,0,false", "TS2,A3,0,false", "TS5,A1,25,false", "TS6,A1,25,false"),
                "--out",
                temp.resolve("first"),
                SmallDay.QUICK);
        Invocation.done(
                "plan",
                day,
                "--ground",
                "A1,ready=" + ready,
                "--base",
                temp.resolve("first/plans.csv"),
                "--out",
                temp.resolve("out"));

        assertThat(Files.readString(temp.resolve("out/changes.csv")).contains("TS5"))
                .isEqualTo(changes);
    }

    /** The repair takes about 100 minutes from 05:30, so the simulation alone would let TS5 go. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aReadyTimeThatSlipsByHoursHoldsThoughTheRepairIsNotEdited(boolean inFile) throws IOException {
        Path day = SmallDay.in(temp.resolve("day"));
        String slipped = "2026-05-04T11:00Z";
        Files.writeString(day.resolve("scenario.yaml"), """
      window: {start: 2026-05-04T05:30Z, end: 2026-05-04T23:00Z}
      disruptions: [{kind: grounding, aircraft: A1, ready: %s, repair: {shape: 50, scale: 2}}]
      """.formatted(inFile ? slipped : "2026-05-04T07:45Z"));
        Path out = temp.resolve("out");

        Invocation run = Invocation.done(
                "recover",
                day,
                inFile ? List.of() : List.of("--set", "disruptions.0.ready=" + slipped),
                "--base",
                base("TS1,A3,0,false", "TS2,A3,0,false", "TS5,A1,15,false", "TS6,A1,15,false"),
                "--out",
                out,
                SmallDay.QUICK);

        assertThat(SmallDay.summary(out).get("no-action").get("waived")).contains("readiness");
        assertThat(run.out()).contains("TS5").doesNotContain("It changes no flight");
        assertThat(run.err().contains("its repair takes 100 minutes")).isEqualTo(inFile);
    }

    @Test
    void aGroundingWithinAnotherIsSaidToHaveNoEffect() throws IOException {
        Invocation run = Invocation.done(
                "check", SmallDay.in(temp.resolve("day")), "--ground", "A2,ready=12:00", "--ground", "A2,ready=09:00");

        assertThat(run.err()).contains("A2 is not ready at", "another grounding holds it");
    }

    private Path base(String... rows) throws IOException {
        return Files.write(
                temp.resolve("base.csv"),
                Stream.concat(
                                Stream.of("plan,flight,aircraft,delay,cancelled"),
                                Stream.of(rows).map(row -> "issued," + row))
                        .toList());
    }
}
