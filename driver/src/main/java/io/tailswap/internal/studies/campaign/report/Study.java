package io.tailswap.internal.studies.campaign.report;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.stats.Bootstrap;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * All that the page shows. Settings and plans are referred to by their places in these lists.
 *
 * @param capped whether some cell has more than {@code sampleLimit} runs
 * @param scopes each plan, each scenario and the whole campaign, without repeats
 */
record Study(
        String title,
        int sampleLimit,
        boolean capped,
        int leastForInterval,
        List<Double> tolerances,
        List<String> settings,
        List<Spread.View> plans,
        List<Scope.View> scopes,
        Failures.View failures) {

    /** A first walk finds the references and ranges, against which a second counts. */
    static Study of(String title, Iterable<RunOutcome> outcomes, long seed) {
        Survey survey = new Survey(outcomes);
        RandomKey key = RandomKey.of(seed, Purpose.BOOTSTRAP, 0);
        List<Spread.View> plans = new ArrayList<>();
        List<Scope.View> scopes = new ArrayList<>();
        Map<List<Problem>, Scope> open = new HashMap<>();
        Iterator<RunOutcome> runs = outcomes.iterator();
        for (Problem problem : survey.problems()) {
            List<Scope> around = survey.groupsAround(problem).stream()
                    .map(group -> open.computeIfAbsent(group, members -> new Scope(members, survey)))
                    .toList();
            plans.add(count(problem, runs, around, survey));
            // A scope's samples are let go as soon as it is complete, so at most three are held at once.
            for (Scope scope : around) {
                if (scope.endsWith(problem)) {
                    scopes.add(scope.view(key));
                    open.values().remove(scope);
                }
            }
        }
        return new Study(
                title,
                Run.SAMPLE_LIMIT,
                survey.problems().stream().anyMatch(Problem::isCapped),
                Bootstrap.LEAST_OBSERVATIONS,
                Standing.TOLERANCES,
                survey.settings(),
                plans,
                scopes,
                survey.failures());
    }

    /** Takes the runs of one problem. */
    private static Spread.View count(Problem problem, Iterator<RunOutcome> runs, List<Scope> scopes, Survey survey) {
        Spread spread = new Spread(problem);
        int[] seen = new int[survey.settings().size()];
        for (long i = 0; i < problem.runs(); i++) {
            RunOutcome outcome = runs.next();
            int setting = survey.settings().indexOf(outcome.search());
            Run run = new Run(outcome, setting, seen[setting]++ < Run.SAMPLE_LIMIT);
            spread.add(run);
            scopes.forEach(scope -> scope.add(run, problem));
        }
        scopes.forEach(Scope::pairRuns);
        return spread.view();
    }
}
