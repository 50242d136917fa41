package io.tailswap.internal.tasks.trial;

import io.tailswap.internal.tasks.experiment.Experiment;
import io.tailswap.internal.tasks.experiment.Finding;
import io.tailswap.internal.tasks.experiment.ObjectiveSummary;
import io.tailswap.internal.tasks.experiment.Protocol;
import io.tailswap.internal.tasks.experiment.Run;
import io.tailswap.internal.tasks.experiment.Subject;
import java.util.List;

/**
 * A search, run once from each subject. A result counts as a percentage of its own start, so that expensive and cheap
 * days have equal weight.
 *
 * @param outputs the names to report, from {@link #OUTPUTS}
 * @param replications on which each result is judged
 */
public record SearchTarget(SearchFamily family, List<Subject> subjects, List<String> outputs, int replications)
        implements Target {
    /** The mean and the 0.95 quantile of the result, and the replications that the search spent. */
    public static final List<String> OUTPUTS = List.of("cost", "q95", "replications");

    @Override
    public int parts() {
        return subjects.size();
    }

    @Override
    public Reading read(Job job) {
        try {
            Experiment experiment = new Experiment(
                    subjects, List.of(family.at(job.values())), new Protocol(job.seed(), replications, 1));
            // Each subject has its own macro-replication, so that their random errors are independent.
            Finding found = experiment.perform(new Run(job.part(), job.part()));
            ObjectiveSummary start = found.start();
            double[] all = {
                percentage(found.result().mean(), start.mean()),
                percentage(found.result().q95(), start.q95()),
                (double) found.replications()
            };
            return Reading.of(outputs.stream()
                    .mapToDouble(name -> all[OUTPUTS.indexOf(name)])
                    .toArray());
        } catch (RuntimeException fault) {
            Subject subject = subjects.get(job.part());
            return Reading.failed("%s, plan %s: %s".formatted(subject.scenario(), subject.plan(), fault));
        }
    }

    /** A start that costs 0 counts as 100% under all settings. */
    private static double percentage(double result, double start) {
        return start > 0 ? 100 * result / start : 100;
    }
}
