package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.files.page.Page;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.List;

/** A campaign's report.html. Its size, and the memory needed to build it, stop growing at 1,000 macro-replications. */
public final class CampaignReport {
    private static final Page PAGE = new Page(
            "/io/tailswap/internal/studies/campaign/report",
            List.of("words.js", "standings.js", "curves.js", "spreads.js", "main.js"));

    record PageData(CampaignView study, List<String> cautions) {}

    private CampaignReport() {}

    /**
     * The page. Equal arguments give equal text.
     *
     * @param inFixedOrder by scenario, plan, search and macro-replication; it is iterated twice
     * @param seed of the bootstrap
     */
    public static String html(String title, List<String> cautions, Iterable<RunOutcome> inFixedOrder, long seed) {
        return PAGE.html(new PageData(CampaignView.of(title, inFixedOrder, seed), cautions));
    }
}
