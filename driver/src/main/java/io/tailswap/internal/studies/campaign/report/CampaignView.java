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
 * The data of the report. Settings and plans are referred to by their indices in these lists.
 *
 * @param capped whether some cell has more than {@code sampleLimit} runs
 * @param scopes each plan, each scenario and the whole campaign, without repeats
 */
record CampaignView(
        String title,
        int sampleLimit,
        boolean capped,
        int leastForInterval,
        List<Double> tolerances,
        List<String> settings,
        List<PlanDistributions.View> plans,
        List<GroupComparison.View> scopes,
        FailedRuns.View failures) {

    /**
     * Makes two passes. The first finds the reference values and ranges, and the second measures each run against them.
     */
    static CampaignView of(String title, Iterable<RunOutcome> outcomes, long seed) {
        CampaignIndex index = new CampaignIndex(outcomes);
        RandomKey key = RandomKey.of(seed, Purpose.BOOTSTRAP, 0);
        List<PlanDistributions.View> plans = new ArrayList<>();
        List<GroupComparison.View> scopes = new ArrayList<>();
        Map<List<PlanProblem>, GroupComparison> open = new HashMap<>();
        Iterator<RunOutcome> runs = outcomes.iterator();
        for (PlanProblem problem : index.problems()) {
            List<GroupComparison> around = index.groupsAround(problem).stream()
                    .map(group -> open.computeIfAbsent(group, members -> new GroupComparison(members, index)))
                    .toList();
            plans.add(count(problem, runs, around, index));
            // A group's samples are released as soon as it is complete, so at most three are in memory at once.
            for (GroupComparison scope : around) {
                if (scope.endsWith(problem)) {
                    scopes.add(scope.view(key));
                    open.values().remove(scope);
                }
            }
        }
        return new CampaignView(
                title,
                IndexedRun.SAMPLE_LIMIT,
                index.problems().stream().anyMatch(PlanProblem::isCapped),
                Bootstrap.LEAST_OBSERVATIONS,
                SettingPerformance.TOLERANCES,
                index.settings(),
                plans,
                scopes,
                index.failures());
    }

    /** Consumes the runs of one problem. */
    private static PlanDistributions.View count(
            PlanProblem problem, Iterator<RunOutcome> runs, List<GroupComparison> scopes, CampaignIndex index) {
        PlanDistributions spread = new PlanDistributions(problem);
        int[] seen = new int[index.settings().size()];
        for (long i = 0; i < problem.runs(); i++) {
            RunOutcome outcome = runs.next();
            int setting = index.settings().indexOf(outcome.search());
            IndexedRun run = new IndexedRun(outcome, setting, seen[setting]++ < IndexedRun.SAMPLE_LIMIT);
            spread.add(run);
            scopes.forEach(scope -> scope.add(run, problem));
        }
        scopes.forEach(GroupComparison::pairRuns);
        return spread.view();
    }
}
