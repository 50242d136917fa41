package io.tailswap.internal.tasks.experiment;

import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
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
        TimingRule timing = TimingRule.of(treatment.search());
        Subject.Objective given = subjectOf(run).objective(treatment.variables(), timing);
        Subject.Objective objective = treatment.rerouting() == null
                ? given
                : subjectOf(run)
                        .rerouted(
                                treatment,
                                RandomKey.of(protocol.seed(), Purpose.REROUTING, run.macroReplication())
                                        .bits())
                        .objective(treatment.variables(), timing);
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
        List<ObjectiveSummary> scores = new ArrayList<>(objective.judge().score(points, protocol.evaluation()));
        if (treatment.rerouting() != null) {
            // The gain counts from the plan as it was given.
            scores.set(
                    0,
                    given.judge()
                            .score(List.of(given.start()), protocol.evaluation())
                            .get(0));
        }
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
