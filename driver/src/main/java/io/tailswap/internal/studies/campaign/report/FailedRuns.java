package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The failed runs, counted by setting and cause. */
final class FailedRuns {
    /** A cause may include numbers from its own run, so without a limit there could be as many causes as runs. */
    private static final int MOST_CAUSES = 100;

    private static final int LONGEST_CAUSE = 500;

    private final Map<List<String>, Cause> causes = new LinkedHashMap<>();
    private long unlisted;

    /** @param unlisted how many runs failed for causes beyond those listed */
    record View(List<Cause> causes, long unlisted) {}

    /** A cause of failure, with the first run that had it. */
    record Cause(String search, String text, long runs, String scenario, String plan, int macroReplication) {
        private Cause onceMore() {
            return new Cause(search, text, runs + 1, scenario, plan, macroReplication);
        }
    }

    /** A run with a value that is not finite also counts as failed, because it would corrupt every mean. */
    static Optional<String> causeOf(RunOutcome run) {
        if (run.failure() != null) {
            return Optional.of(run.failure());
        }
        boolean finite = DoubleStream.concat(
                        DoubleStream.of(run.startMean(), run.startQ95(), run.mean(), run.q95()),
                        DoubleStream.of(run.progress()))
                .allMatch(Double::isFinite);
        return finite ? Optional.empty() : Optional.of("A cost is not a finite number.");
    }

    void add(RunOutcome run, String cause) {
        String text = cause.length() > LONGEST_CAUSE ? cause.substring(0, LONGEST_CAUSE) + "…" : cause;
        List<String> key = List.of(run.search(), text);
        if (causes.size() < MOST_CAUSES || causes.containsKey(key)) {
            Cause first = new Cause(run.search(), text, 1, run.scenario(), run.plan(), run.macroReplication());
            causes.merge(key, first, (known, again) -> known.onceMore());
        } else {
            unlisted++;
        }
    }

    View view() {
        return new View(List.copyOf(causes.values()), unlisted);
    }
}
