package io.tailswap.internal.cli;

import static io.tailswap.internal.cli.SmallDay.QUICK;
import static io.tailswap.internal.cli.SmallDay.figure;
import static io.tailswap.internal.cli.SmallDay.summary;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on days with crews. */
class CrewCommandsTest {
    private static final String MARKUP = "<b>=1+1";

    @TempDir
    Path temp;

    @Test
    void recoverReplacesASickCrewAndEvaluateReadsThePlanBack() throws IOException {
        Path day = temp.resolve("day");
        Path out = temp.resolve("out");
        Invocation.done("generate", "--aircraft", 8, "--disruption", "none", "--crews", "--out", day);
        for (String file : List.of("crews.csv", "flights.csv")) {
            Files.writeString(
                    day.resolve(file), Files.readString(day.resolve(file)).replaceAll("\\bC01\\b", MARKUP));
        }

        Invocation run = Invocation.done(
                "recover", day, "--sick", "crew=" + MARKUP, "--out", out, "--time-limit", 1, "--max-plans", 2, QUICK);
        Invocation.done(
                "evaluate",
                day,
                "--sick",
                "crew=" + MARKUP,
                "--plans",
                out.resolve("plans.csv"),
                "--out",
                temp.resolve("again"),
                "--master",
                "none",
                "--replications",
                5);

        assertThat(run.err()).contains("The crews are made up");
        assertThat(run.out()).contains("flies it in place of " + MARKUP);
        assertThat(summary(out).get("no-action"))
                .containsEntry("illegal_duties", "1")
                .containsEntry("waived", "no-crew");
        assertThat(summary(out).get("1")).containsEntry("illegal_duties", "0");
        assertThat(out.resolve("changes.csv")).content().contains("from_crew", "in place of " + MARKUP);
        assertThat(figure(temp.resolve("again"), "1", "cost"))
                .isEqualTo(figure(out, "1", "cost"))
                .isPositive();
        try (Browser browser = new Browser()) {
            browser.open(out.resolve("report.html"));

            assertThat(browser.texts("#crew-gantt .row-name span")).contains(MARKUP);
            assertThat(browser.texts("#crew-gantt b, #changes b")).isEmpty();
            browser.hover("#crew-gantt rect.duty-limit");
            assertThat(browser.find(".tooltip").getText()).contains("its limit is", "Needs an extension on");
            assertThat(browser.complaints()).isEmpty();
            browser.assertFitsPhone(375);
        }
    }

    @Test
    void checkNamesEachBreachWithItsRuleAndMinutes() throws IOException {
        Files.writeString(temp.resolve("scenario.yaml"), "crew: {rules: faa}");
        Files.writeString(temp.resolve("flights.csv"), """
    flight,origin,destination,departure,arrival,aircraft,crew
    F1,AAA,BBB,2026-05-04 08:00,2026-05-04 09:00,T1,C1
    F2,BBB,AAA,2026-05-04 09:20,2026-05-04 10:20,T2,C1
    F3,AAA,BBB,2026-05-04 18:30,2026-05-04 19:30,T2,C1
    """);

        assertThat(Invocation.done("check", temp, "--delay", "F3,minutes=45").out())
                .contains(
                        "crew-connection: crew C1 has 20 minutes at BBB to change aircraft from F1 to F2, which is 10 less",
                        "duty-period: with the known delays, crew C1 is on duty for 795 minutes from 07:00 until F3 lands, 15 over the limit of 780");
    }

    @Test
    void crewsAddsLegalOnesOnceAndUnderTheScenariosRules() {
        Path crewed = temp.resolve("crewed");
        Invocation.done(
                "crews",
                RealData.checkout().resolve("examples/grounding-125"),
                "--set",
                "crew.rules=faa",
                "--out",
                crewed);

        assertThat(Invocation.done("check", crewed).out()).contains("Duty limits: faa", "as scheduled: none");
        assertThat(Invocation.of("crews", crewed, "--out", temp.resolve("twice"))
                        .err())
                .contains("has crews already");
    }
}
