package io.tailswap.internal.studies.campaign.report;

import static io.tailswap.internal.studies.campaign.report.Outcomes.UNKNOWN;
import static io.tailswap.internal.studies.campaign.report.Outcomes.cell;
import static io.tailswap.internal.studies.campaign.report.Outcomes.failed;
import static io.tailswap.internal.studies.campaign.report.Outcomes.inOrder;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.tailswap.internal.cli.Browser;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests a campaign's report.html as a reader sees it. */
class CampaignReportTest {
    private static final String MARKUP = "</script><b>bold</b><!--";

    @TempDir
    Path temp;

    @Test
    void equalInputGivesEqualText() {
        String page = CampaignReport.html("study", List.of(), noisy(30), 1);
        assertThat(CampaignReport.html("study", List.of(), noisy(30), 1)).isEqualTo(page);
        assertThat(CampaignReport.html("study", List.of(), noisy(30), 2)).isNotEqualTo(page);
    }

    @Test
    void stopsGrowingAtAThousandMacroReplications() {
        int size = CampaignReport.html("study", List.of(), noisy(1000), 1).length();
        assertThat(CampaignReport.html("study", List.of(), noisy(10_000), 1).length())
                .isCloseTo(size, within(2000));
    }

    @Test
    void worksOfflineAndFollowsTheSelectors() throws IOException {
        List<RunOutcome> runs = inOrder(List.of(
                cell("1", "small", UNKNOWN, 150, 151, 152, 153, 154, 155),
                cell("1", MARKUP, UNKNOWN, 100, 102, 101, 104, 103, 105),
                cell("2", "small", 0, 10, 20, 30, 40, 50, 30),
                cell("2", MARKUP, 0, 20, 10, 45, 30, 60),
                List.of(failed("2", MARKUP, 5, MARKUP))));
        try (Browser browser = new Browser()) {
            Path page = open(browser, runs);
            assertThat(browser.texts("h1, .cause")).containsExactly(MARKUP, MARKUP);
            assertThat(browser.texts("#verdict h2")).containsExactly(MARKUP + " did best, and significantly so");
            assertThat(browser.texts("#pairs td")).contains("small", "significantly worse");

            browser.find("#plan option:last-child").click();
            browser.find("#log").click();
            assertThat(browser.find("#verdict").getText())
                    .contains("small did best, but not significantly", "the known optimum (0)", "1 of 12 runs failed");
            assertThat(browser.texts("#spreads .run")).hasSize(11);
            assertThat(browser.texts("b")).isEmpty();
            assertThat(browser.requests()).containsExactly(page.toUri().toString());
            browser.assertFitsPhone(360);

            assertVerdict(browser, cell("1", "a", 0, 0), "a is the only setting with results");
            assertVerdict(browser, inOrder(List.of(cell("1", "a", 0, 2), cell("1", "b", 0, 1))), "too few runs");
            assertVerdict(browser, List.of(failed("1", "a", 0, "lost")), "No run finished");
            // After a change of the model, a stopped campaign's day may have runs of only some settings.
            assertVerdict(
                    browser,
                    inOrder(List.of(cell("1", "a", 0, 2), cell("1", "b", 0, 1), cell("2", "b", 0, 1))),
                    "too few runs");
            browser.find("#plan option:last-child").click();
            assertThat(browser.find("body").getText())
                    .contains("b is the only setting with results")
                    .doesNotContain("NaN", "undefined");
            assertVerdict(browser, List.of(), "The campaign has no runs");
            assertThat(browser.complaints()).isEmpty();
        }
    }

    private void assertVerdict(Browser browser, List<RunOutcome> runs, String verdict) throws IOException {
        open(browser, runs);
        assertThat(browser.find("#verdict h2").getText()).contains(verdict);
        assertThat(browser.find("body").getText()).doesNotContain("NaN", "undefined");
    }

    private Path open(Browser browser, List<RunOutcome> runs) throws IOException {
        Path page = Files.writeString(temp.resolve("report.html"), CampaignReport.html(MARKUP, List.of(), runs, 1));
        browser.open(page);
        return page;
    }

    private static List<RunOutcome> noisy(int macroReplications) {
        return cell(
                "1",
                "a",
                100,
                new SplittableRandom(1).doubles(macroReplications, 100, 150).toArray());
    }
}
