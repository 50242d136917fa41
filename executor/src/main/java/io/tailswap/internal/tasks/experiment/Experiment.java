package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.maths.search.Incumbent;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** Every treatment on every subject. A run's finding depends on the experiment and the run alone. */
public record Experiment(List<Subject> subjects, List<Treatment> treatments, Protocol protocol)
        implements Serializable {
    public Experiment {
        subjects = List.copyOf(subjects);
        treatments = List.copyOf(treatments);
    }

    public int cells() {
        return subjects.size() * treatments.size();
    }

    public Subject subjectOf(Run run) {
        return subjects.get(run.cell() / treatments.size());
    }

    public Treatment treatmentOf(Run run) {
        return treatments.get(run.cell() % treatments.size());
    }

    /**
     * Searches, then judges the incumbents and the result in one batch. The result stands even if it is worse than the
     * start, so that searches are compared on their own merits.
     */
    public Finding perform(Run run) {
        Treatment treatment = treatmentOf(run);
        Subject.Objective objective =
                subjectOf(run).objective(treatment.variables(), TimingRule.of(treatment.search()));
        SearchProblem problem = new SearchProblem(
                objective.box(), objective.start(), treatment.budget(), protocol.seed(), run.macroReplication());
        SearchResult result = treatment.search().minimise(problem, objective.replicator());

        int parts = protocol.progressPoints();
        List<double[]> points = new ArrayList<>();
        points.add(problem.start());
        for (int part = 1; part <= parts; part++) {
            points.add(incumbentAfter(problem.budget() * part / parts, problem, result));
        }
        points.add(result.point());
        List<ObjectiveSummary> scores = objective.judge().score(points, protocol.evaluation());
        double[] progress = scores.stream()
                .limit(parts + 1L)
                .mapToDouble(ObjectiveSummary::mean)
                .toArray();
        return new Finding(result.replications(), result.stopReason(), scores.get(0), scores.get(parts + 1), progress);
    }

    private static double[] incumbentAfter(long replications, SearchProblem problem, SearchResult result) {
        return result.trace().stream()
                .filter(incumbent -> incumbent.replications() <= replications)
                .reduce((earlier, later) -> later)
                .map(Incumbent::point)
                .orElse(problem.start());
    }
}
