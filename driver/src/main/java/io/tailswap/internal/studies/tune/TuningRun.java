package io.tailswap.internal.studies.tune;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.tuning.Trial;
import io.tailswap.internal.maths.tuning.Tuner;
import io.tailswap.internal.maths.tuning.TuningStrategy;
import io.tailswap.internal.simulator.ModelVersion;
import io.tailswap.internal.studies.campaign.CampaignProgress;
import io.tailswap.internal.studies.tune.definition.Tuning;
import io.tailswap.internal.tasks.trial.Target;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Starts or resumes a tuning study: runs the batches missing from its folder, and stores each as it ends. */
public final class TuningRun {
    /** Keeps seeds within the range of a 32-bit integer, which any program accepts. */
    private static final int SEEDS = 1_000_000_000;

    private final Tuning tuning;
    private final TuningFolder folder;
    private final TrialRunner runner;
    private final CampaignProgress progress;

    private TuningRun(Tuning tuning, TuningFolder folder, TrialRunner runner, CampaignProgress progress) {
        this.tuning = tuning;
        this.folder = folder;
        this.runner = runner;
        this.progress = progress;
    }

    /**
     * Runs a study to its end.
     *
     * @param afresh whether to delete what an earlier study left in the folder
     * @throws InputException if the folder cannot be used, or every run of the first batch fails
     */
    public static TrialLog run(Tuning tuning, Location out, boolean afresh, Master master, CampaignProgress progress)
            throws IOException {
        TuningFolder folder = new TuningFolder(out);
        TrialLog stored = folder.open(tuning, afresh, progress::warn);
        try (Cluster cluster = Cluster.start(master)) {
            Target target = tuning.program().target(cluster, folder, progress);
            cluster.ready().join();
            return new TuningRun(tuning, folder, new TrialRunner(target, master), progress).complete(stored);
        }
    }

    private TrialLog complete(TrialLog stored) throws IOException {
        TuningStrategy strategy = tuning.tuner().strategy();
        TrialLog log = stored;
        progress.stored(
                log.trials().size(), Math.max(strategy.runs(), log.trials().size()));
        while (log.batches() <= strategy.batches()) {
            List<Trial> batch = runBatch(log);
            log = log.withBatch(batch);
            requireSuccess(log.trials());
            publish(log, false);
            int done = log.trials().size();
            if (!batch.isEmpty()) {
                progress.stored(done, done + (strategy.batches() + 1L - log.batches()) * strategy.batchSize());
            }
        }
        if (log.bestRun() > 0 && log.confirmation().isEmpty()) {
            log = confirm(log);
        }
        publish(log, true);
        folder.discardDrafts();
        return log;
    }

    /** All runs use the same seeds, so that their differences are not noise and a surrogate can interpolate them. */
    private List<Trial> runBatch(TrialLog log) {
        List<Integer> seeds =
                IntStream.range(0, tuning.repeats()).mapToObj(this::seed).toList();
        return perform(tuning.tuner().propose(log.batches(), log.trials()).stream()
                .map(proposal -> new TrialRunner.Request(log.batches(), proposal, seeds))
                .toList());
    }

    /** The best run and the defaults alternate, so that changes in the machine's load affect both equally. */
    private TrialLog confirm(TrialLog log) {
        List<TrialRunner.Request> requests = new ArrayList<>();
        for (int fresh = 0; fresh < tuning.confirmations(); fresh++) {
            for (Trial side : List.of(log.best(), log.trials().get(0))) {
                Tuner.Proposal again = new Tuner.Proposal(side.values(), new double[0]);
                requests.add(new TrialRunner.Request(log.batches(), again, List.of(seed(tuning.repeats() + fresh))));
            }
        }
        List<Trial> trials = perform(requests);
        IntFunction<List<Trial>> side = first -> IntStream.range(0, tuning.confirmations())
                .mapToObj(fresh -> trials.get(2 * fresh + first))
                .toList();
        return log.withConfirmation(side.apply(0), side.apply(1));
    }

    private List<Trial> perform(List<TrialRunner.Request> requests) {
        int version = tuning.program().simulatesDays() ? ModelVersion.CURRENT : Trial.NO_MODEL;
        return runner.run(requests).stream()
                .map(trial -> trial.withModelVersion(version))
                .toList();
    }

    /**
     * Seeds are consecutive, so none repeats. They start at a random value that a user is unlikely to choose for a
     * later comparison.
     */
    private int seed(int number) {
        return 1
                + number
                + (int) (SEEDS
                        * RandomKey.of(tuning.tuner().seed(), Purpose.TUNING, 0).uniform(0));
    }

    private void requireSuccess(List<Trial> trials) throws IOException {
        if (trials.stream().noneMatch(Trial::succeeded)) {
            folder.abandon();
            throw new InputException(new Problem(
                    tuning.name(),
                    0,
                    "All %s runs of the first batch failed. That of the defaults: %s."
                            .formatted(trials.size(), trials.get(0).failure()),
                    "Nothing was stored, so correct this and start again."));
        }
    }

    private void publish(TrialLog log, boolean finished) throws IOException {
        folder.write(TrialLog.FILE, log.text());
        folder.write(TuningFolder.RUNS_TABLE, TuningTables.runs(log));
        folder.write(TuningFolder.REPORT, TuningPage.html(tuning.name(), log, finished));
        if (finished) {
            folder.write(TuningFolder.CONFIRMATION_TABLE, TuningTables.confirmation(log));
            folder.write(
                    tuning.program().choiceFile(),
                    "# " + TuningSummary.of(log) + "\n"
                            + tuning.program().choice(log.chosen().values()));
        }
    }
}
