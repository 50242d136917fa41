package io.tailswap.internal.campaign;

import io.tailswap.internal.campaign.definition.Campaign;
import io.tailswap.internal.campaign.definition.Source;
import io.tailswap.internal.campaign.report.CampaignReport;
import io.tailswap.internal.campaign.result.RunOutcome;
import io.tailswap.internal.campaign.store.CampaignFolder;
import io.tailswap.internal.campaign.store.RunStore;
import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.experiment.Day;
import io.tailswap.internal.experiment.Experiment;
import io.tailswap.internal.experiment.FunctionSubject;
import io.tailswap.internal.experiment.PlanSubject;
import io.tailswap.internal.experiment.Subject;
import io.tailswap.internal.io.PlansReader;
import io.tailswap.internal.io.PlansWriter;
import io.tailswap.internal.io.location.Location;
import io.tailswap.internal.io.problem.InputException;
import io.tailswap.internal.io.problem.Problem;
import io.tailswap.internal.plan.NamedPlan;
import io.tailswap.internal.run.Pipeline;
import io.tailswap.internal.run.PlanResult;
import io.tailswap.internal.run.Progress;
import io.tailswap.internal.run.RunResult;
import io.tailswap.internal.run.Stop;
import io.tailswap.internal.run.Timings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** One start of a campaign: it does whatever its folder lacks, then writes the tables and the report anew. */
public final class CampaignRun {
    private final Campaign campaign;
    private final CampaignFolder folder;
    private final CampaignProgress progress;

    /**
     * The runs that were asked for.
     *
     * @param performed by this start, the rest having been stored before
     * @param failed among them all
     */
    public record Tally(long runs, long performed, long failed) {}

    private CampaignRun(Campaign campaign, CampaignFolder folder, CampaignProgress progress) {
        this.campaign = campaign;
        this.folder = folder;
        this.progress = progress;
    }

    /**
     * Runs a campaign to its end.
     *
     * @param afresh whether to delete what an earlier campaign left in the folder
     * @throws InputException if the folder is refused
     */
    public static Tally run(Campaign campaign, Location out, boolean afresh, Master master, CampaignProgress progress)
            throws IOException {
        // Without a Spark master the runs go to threads, but Parquet and SQL still need a session.
        try (Cluster cluster = Cluster.start(master.isSpark() ? master : new Master("local[1]"))) {
            CampaignFolder folder = CampaignFolder.open(out, campaign.inputs(), afresh, progress::warn);
            CampaignRun run = new CampaignRun(campaign, folder, progress);
            Experiment experiment = new Experiment(run.subjects(), campaign.searches(), campaign.protocol());
            cluster.ready().join();
            return run.complete(experiment, SparkSession.builder().getOrCreate(), master);
        }
    }

    private List<Subject> subjects() throws IOException {
        List<Subject> subjects = new ArrayList<>();
        int number = 0;
        for (Source source : campaign.scenarios()) {
            number++;
            if (source instanceof Source.OfFunction test) {
                subjects.add(new FunctionSubject(test.name(), test.function(), test.dimension()));
            } else if (source instanceof Source.OfDay given) {
                Day day = new Day(given.name(), given.scenario());
                plansOf(day, number).forEach(plan -> subjects.add(new PlanSubject(day, plan.name(), plan.plan())));
            }
        }
        if (subjects.isEmpty()) {
            throw new InputException(
                    new Problem(campaign.name(), 0, "No scenario has a plan.", "Raise time_limit, and add --force."));
        }
        return subjects;
    }

    /** Even plans just found are read from their file, so that every start works from the very same. */
    private List<NamedPlan> plansOf(Day day, int number) throws IOException {
        Optional<Location> file = folder.plans(number, day.name(), () -> findPlans(day));
        if (file.isEmpty()) {
            progress.warn(day.name() + " has no runs, since no plan was found within time_limit.");
            return List.of();
        }
        return file.get().read(copy -> PlansReader.read(copy, day.schedule()));
    }

    private String findPlans(Day day) {
        progress.planning(day.name());
        RunResult found =
                new Pipeline(day.schedule(), new Timings(), Progress.NONE, new Stop()).plan(campaign.planner());
        found.warnings().forEach(warning -> progress.warn(day.name() + ": " + warning));
        List<NamedPlan> plans = found.plans().stream()
                .filter(plan -> !plan.isBaseline())
                .map(PlanResult::named)
                .toList();
        return PlansWriter.table(day.schedule(), plans).text();
    }

    private Tally complete(Experiment experiment, SparkSession spark, Master master) throws IOException {
        RunStore store = new RunStore(spark, folder, experiment.cells(), campaign.macroReplications());
        Backlog backlog = new Backlog(store.done(), campaign.macroReplications());
        long missing = backlog.missing();
        new Chunks(spark, master, experiment, store).workOff(backlog, progress);

        Dataset<Row> runs = store.inOrder();
        RunsTable table = new RunsTable(runs);
        folder.write(CampaignFolder.RUNS_TABLE, table::writeTo);
        folder.write(
                CampaignFolder.SUMMARY_TABLE,
                out -> out.write(CellSummary.of(runs).text()));
        Iterable<RunOutcome> outcomes = () -> table.outcomes().iterator();
        folder.write(
                CampaignFolder.REPORT,
                out -> out.write(CampaignReport.html(
                        campaign.name(), outcomes, campaign.protocol().seed())));
        folder.discardDrafts();
        return new Tally(backlog.total(), missing, table.failures());
    }
}
