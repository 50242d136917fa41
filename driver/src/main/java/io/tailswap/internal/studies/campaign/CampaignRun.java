package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.studies.campaign.definition.Campaign;
import io.tailswap.internal.studies.campaign.report.CampaignReport;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import io.tailswap.internal.studies.campaign.store.CampaignFolder;
import io.tailswap.internal.studies.campaign.store.RunStore;
import io.tailswap.internal.tasks.experiment.Experiment;
import io.tailswap.internal.tasks.experiment.Subject;
import java.io.IOException;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Starts or resumes a campaign: performs the runs missing from its folder, then rewrites the tables and the report. */
public final class CampaignRun {
    private static final String VERSIONS_KEPT_APART =
            "summary.csv and the page keep them apart: a day is listed once for"
                    + " each version, and a run is compared only with runs of its own version.";

    private final Campaign campaign;
    private final CampaignFolder folder;
    private final CampaignProgress progress;

    /**
     * The counts of the requested runs.
     *
     * @param performed those performed this time; the rest were already stored
     * @param failed the failures among all the runs
     */
    public record Counts(long runs, long performed, long failed) {}

    private CampaignRun(Campaign campaign, CampaignFolder folder, CampaignProgress progress) {
        this.campaign = campaign;
        this.folder = folder;
        this.progress = progress;
    }

    /**
     * Runs a campaign to its end.
     *
     * @param afresh whether to delete what an earlier campaign left in the folder
     * @throws InputException if the folder cannot be used
     */
    public static Counts run(Campaign campaign, Location out, boolean afresh, Master master, CampaignProgress progress)
            throws IOException {
        // Without a Spark master the plans and runs go to threads, but Parquet and SQL still need a session.
        try (Cluster cluster = Cluster.start(master);
                Cluster storage = master.isSpark() ? cluster.share() : Cluster.start(new Master("local[1]"))) {
            CampaignFolder folder = CampaignFolder.open(out, campaign.inputs(), afresh, progress::warn);
            CampaignRun run = new CampaignRun(campaign, folder, progress);
            List<Subject> subjects = new SubjectFactory(campaign.planner(), cluster, folder, progress)
                    .of(campaign.scenarios(), campaign.name());
            Experiment experiment = new Experiment(subjects, campaign.searches(), campaign.protocol());
            storage.ready().join();
            return run.complete(experiment, SparkSession.builder().getOrCreate(), master);
        }
    }

    private Counts complete(Experiment experiment, SparkSession spark, Master master) throws IOException {
        RunStore store = new RunStore(spark, folder, experiment.cells(), campaign.macroReplications());
        PendingRuns pending = new PendingRuns(store.done(), campaign.macroReplications());
        long missing = pending.missing();
        new ChunkRunner(spark, master, experiment, store).performAll(pending, progress);

        Dataset<Row> runs = store.inOrder();
        RunsTable table = new RunsTable(runs);
        folder.write(CampaignFolder.RUNS_TABLE, table::writeTo);
        folder.write(
                CampaignFolder.SUMMARY_TABLE,
                out -> out.write(CellSummary.of(runs).text()));
        List<String> cautions = table.versions().cautions(VERSIONS_KEPT_APART);
        cautions.forEach(progress::warn);
        boolean mixed = table.versions().isMixed();
        Dataset<Row> reported = mixed ? store.byModelVersion() : runs;
        Iterable<RunOutcome> outcomes =
                () -> RunsTable.outcomes(reported, mixed).iterator();
        folder.write(
                CampaignFolder.REPORT,
                out -> out.write(CampaignReport.html(
                        campaign.name(), cautions, outcomes, campaign.protocol().seed())));
        folder.discardDrafts();
        return new Counts(pending.total(), missing, table.failures());
    }
}
