package io.tailswap.internal.cli;

import static io.tailswap.internal.cli.SmallDay.QUICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** report.html in a browser. The tests share one, because it is slow to start. */
class ReportPageTest {
    private static final String MARKUP = "</script><b>bold</b><!--";

    private static @Nullable Browser shared;

    @TempDir
    Path temp;

    @AfterAll
    static void closeBrowser() {
        if (shared != null) {
            shared.close();
            shared = null;
        }
    }

    @Test
    void worksOfflineAndFollowsTheSelectedPlan() throws IOException {
        Path day = SmallDay.in(
                temp.resolve("day"),
                rows -> rows.replaceAll(row -> row.replace("TS1", MARKUP).replace("A3", "<b>A3")));
        Path plans = Files.writeString(temp.resolve("mine.csv"), """
                plan,flight,aircraft,delay,cancelled
                <b>mine,TS3,,0,true
                <b>mine,TS4,,0,true
                <b>mine,%s,A2,5,false
                <b>mine,TS2,A2,0,false
                """.formatted(MARKUP));
        Invocation run = Invocation.done("recover", day, "--plans", plans, "--out", temp.resolve("out"), QUICK);
        Path page = temp.resolve("out/report.html");

        Browser browser = open(page);
        String recommended = browser.find("#decision h2").getText().replace("Recommended: plan ", "");
        assertThat(run.out()).contains("Recommended: " + recommended + ",");
        assertThat(browser.texts("#changes td")).isNotEmpty().noneMatch(text -> text.contains("cancel"));
        assertThat(browser.texts("#gantt rect.cancelled")).isEmpty();

        browser.find("#plan option:last-child").click();
        assertThat(browser.texts("#changes .instruction"))
                .containsExactly(
                        MARKUP + " BHX–BER: move from A1 to A2, depart 06:05 (+5)",
                        "TS3 BHX–DUB: cancel (was 07:00 on A2)",
                        "TS4 DUB–BHX: cancel (was 08:35 on A2)",
                        "TS2 BER–BHX: move from A1 to A2, depart 08:40 (on time)");
        assertThat(browser.texts("#gantt .row-name span:first-child")).containsExactly("A1", "A2");
        assertThat(browser.texts("#gantt rect.cancelled")).hasSize(2);
        assertThat(browser.texts("#gantt rect.moved")).hasSize(2);

        browser.find("#gantt").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        assertThat(browser.find(".tooltip").getText()).contains(MARKUP, "After: 06:05–08:05 on A2 (+5)");
        browser.find("#gantt-scope option[value=all]").click();
        assertThat(browser.texts("#gantt .row-name span:first-child")).containsExactly("A1", "<b>A3", "A2");

        browser.find("#overlay").click();
        assertThat(browser.texts("#costs .legend span")).containsExactly("plan <b>mine");
        assertThat(browser.texts("#costs rect.bin")).isNotEmpty();

        assertThat(browser.texts("b")).isEmpty();
        assertThat(browser.complaints()).isEmpty();
        assertThat(browser.requests()).containsExactly(page.toUri().toString());
    }

    @Test
    void showsTheRestrictionsAndWhatToExpectOfEachChange() throws IOException {
        Browser browser = open(evaluateRestrictedDay());
        browser.find("#plan option[value=mine]").click();

        assertThat(browser.texts(".breach")).isEmpty();
        assertThat(browser.texts("#gantt .airport .row-name")).containsExactly("HUB", "<b>B");
        assertThat(tooltipOf(browser, "rect.curfew")).isEqualTo("<b>B curfew 14:00 to 5 May 05:00");
        assertThat(tooltipOf(browser, "rect.slot-full")).contains("HUB slot 07:00–08:00", "2 departures planned, of 2");
        assertThat(browser.texts("#gantt rect.slot-free + text")).containsExactly("2/5");
        assertThat(browser.texts("#gantt-legend .legend span")).contains("Curfew", "Full slot", "Slot with room");
        browser.find("#gantt-scope option[value=all]").click();
        assertThat(tooltipOf(browser, "rect.check")).isEqualTo("A3 in a postponed check at HUB 06:30–08:30");
        assertThat(browser.texts("#gantt .airport .row-name")).containsExactly("HUB", "<b>B", "EEE");

        CSVRecord change = firstChangeOf("mine");
        assertThat(change.get("expected_departure")).isNotEqualTo(change.get("departure"));
        String chance = Math.round(100 * Double.parseDouble(change.get("ready_chance"))) + "%";
        assertThat(browser.texts("#changes .flagged td.number"))
                .containsExactly(
                        "05:50", "07:50", change.get("expected_departure").substring(11, 16), chance, "100");
        assertThat(browser.texts("#changes .tag")).containsExactly("needs an early repair", "reopened");
        assertThat(browser.texts("#plan-caveats .caution li"))
                .containsExactly("<b>R1 HUB–AAA at 07:50: " + chance + " chance to be ready");
        assertThat(browser.texts("#handovers td"))
                .containsExactly(
                        "5 May 06:00",
                        "<b>R4 <b>B–HUB: move from A2 to A4",
                        "5 May 06:30",
                        "R7 CCC–HUB: move from A4 to A2");

        assertThat(browser.texts("b")).isEmpty();
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void saysFirstWhichRulesTheRecommendedPlanBreaks() throws IOException {
        Path day = RestrictedDay.in(temp.resolve("day"));
        Invocation.done(
                "recover",
                day,
                "--ground",
                "A4,from=06:00,ready=2026-05-07T18:00",
                "--cancel",
                "R3",
                "--max-plans",
                1,
                "--out",
                temp.resolve("out"),
                QUICK);
        Browser browser = open(temp.resolve("out/report.html"));

        assertThat(browser.find("#decision > :first-child").getText())
                .startsWith(
                        "No plan in this run keeps every rule. The recommended one breaks these rules: end-position.")
                .contains("ends the day with");
        assertThat(browser.find("#situation").getText()).contains("A4 grounded 06:00 to 7 May 18:00");
        assertThat(browser.texts("#handovers .flagged strong"))
                .isNotEmpty()
                .isEqualTo(browser.texts("#decision .caution:last-of-type li"));

        browser.find("#plan option[value=no-action]").click();
        assertThat(browser.find("#plan-caveats .breach").getText())
                .contains("This plan breaks these rules:", "readiness");
        assertThat(browser.texts("b")).isEmpty();
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void fitsAPhoneAndAnswersToTouch() throws IOException {
        Browser browser = open(evaluateRestrictedDay());
        browser.assertFitsPhone(390);
        browser.assertFitsPhone(360);
        browser.find("#plan option[value=mine]").click();

        browser.tap("#gantt rect.early-repair");
        assertThat(browser.find(".tooltip").getText()).contains("Reopened: A1 is grounded", "Needs an early repair");
        browser.tap("#gantt rect.slot-full");
        assertThat(browser.find(".tooltip").getText()).startsWith("HUB slot");
        browser.tap("#gantt-note");
        assertThat(browser.find(".tooltip").getText()).isEmpty();

        browser.tap("#frontier .mark[aria-label=no-action]");
        assertThat(browser.texts("#plans .selected button")).containsExactly("no-action");
        assertThat(browser.find(".tooltip").getText()).startsWith("no-action");
        assertThat(browser.complaints()).isEmpty();
    }

    /** With six flights every risk is listed, so the flights' tallies must add up to the days' totals. */
    @Test
    void itsPartsAddUpToTheSummary() throws IOException {
        Path out = temp.resolve("out");
        Invocation.done("evaluate", SmallDay.in(temp.resolve("day")), "--out", out, QUICK);
        String data = Files.readString(out.resolve("report.html")).split("id=\"data\">|</script>")[1];
        JsonNode forecast = new ObjectMapper().readTree(data).at("/plans/0/forecast");

        assertThat(sum(forecast.get("split"), "mean"))
                .isCloseTo(SmallDay.figure(out, "no-action", "mean"), within(3.0));
        assertThat(sum(forecast.get("risks"), "expected"))
                .isPositive()
                .isCloseTo(forecast.at("/split/2/mean").asDouble(), within(3.5));
    }

    /** The page of a plan that counts on an early repair, and swaps two aircraft overnight. */
    private Path evaluateRestrictedDay() throws IOException {
        Path plans = Files.writeString(temp.resolve("mine.csv"), """
                plan,flight,aircraft,delay,cancelled
                mine,<b>R1,A1,120,false
                mine,R3,A4,0,false
                mine,R6,A2,0,false
                """);
        Path day = RestrictedDay.in(temp.resolve("day"));
        Invocation.done("evaluate", day, "--plans", plans, "--out", temp.resolve("out"), QUICK);
        return temp.resolve("out/report.html");
    }

    private CSVRecord firstChangeOf(String plan) throws IOException {
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (CSVParser rows = CSVParser.parse(Files.readString(temp.resolve("out/changes.csv")), format)) {
            return rows.stream()
                    .filter(row -> row.get("plan").equals(plan))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static Browser open(Path page) {
        if (shared == null) {
            shared = new Browser();
        }
        shared.useDesktop();
        shared.open(page);
        return shared;
    }

    private static String tooltipOf(Browser browser, String mark) {
        browser.hover("#gantt " + mark);
        return browser.find(".tooltip").getText();
    }

    private static double sum(JsonNode rows, String field) {
        return rows.findValues(field).stream().mapToDouble(JsonNode::asDouble).sum();
    }
}
