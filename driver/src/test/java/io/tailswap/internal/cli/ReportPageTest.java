package io.tailswap.internal.cli;

import static io.tailswap.internal.cli.SmallDay.QUICK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** report.html as a reader meets it. */
class ReportPageTest {
    private static final String MARKUP = "</script><b>bold</b><!--";

    @TempDir
    Path temp;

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

        try (Browser browser = new Browser()) {
            browser.open(page);
            String recommended = browser.find("#decision h2").getText().replace("Recommended: plan ", "");
            assertThat(run.out()).contains("Recommended: " + recommended + ",");
            assertThat(browser.texts("#changes td")).isNotEmpty().noneMatch(text -> text.contains("cancel"));
            assertThat(browser.texts("#gantt rect.cancelled")).isEmpty();

            browser.find("#plan option:last-child").click();
            assertThat(browser.texts("#changes td:nth-child(2)"))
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
    }

    /** With six flights every risk is listed, so the flights' tallies must add up to the days' totals. */
    @Test
    void itsPartsAddUpToTheSummary() throws IOException {
        Path out = temp.resolve("out");
        Invocation.done("evaluate", SmallDay.in(temp.resolve("day")), "--out", out, QUICK);
        String data = Files.readString(out.resolve("report.html")).split("id=\"data\">|</script>")[1];
        JsonNode outlook = new ObjectMapper().readTree(data).at("/plans/0/outlook");

        assertThat(sum(outlook.get("split"), "mean")).isCloseTo(SmallDay.figure(out, "no-action", "mean"), within(3.0));
        assertThat(sum(outlook.get("risks"), "expected"))
                .isPositive()
                .isCloseTo(outlook.at("/split/2/mean").asDouble(), within(3.5));
    }

    private static double sum(JsonNode rows, String field) {
        return rows.findValues(field).stream().mapToDouble(JsonNode::asDouble).sum();
    }
}
