package io.tailswap.internal.improvement.delays;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.maths.stats.MeanDifference;
import io.tailswap.internal.maths.stats.Sample;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.util.List;

/**
 * Searches over the planned delays of a plan's flights (Rhodes-Leader 2020, section 4.3). Equal plans give equal
 * results, and threads may share an improver.
 */
public final class PlanImprover {
    /** Observations of the start and of the result, on top of the search's budget. */
    private static final int CONFIRMATION_REPLICATIONS = 400;

    /** The greatest chance of keeping a result that is in truth worse than the start. */
    private static final double CONFIRMATION_LEVEL = 0.05;

    /** Announcing a delay of up to this many minutes is more work than it saves. */
    private static final int SLIGHT_DELAY = 2;

    private final Schedule schedule;
    private final Search search;
    private final Objective objective;
    private final long budget;
    private final Variables variables;
    private final long seed;
    private final double leastGain;
    private final IssuableTimes issuable;

    /** An improver whose search may spend {@code budget} replications on each plan. */
    public PlanImprover(
            Schedule schedule, Search search, Objective objective, long budget, Variables variables, long seed) {
        this(schedule, search, objective, budget, variables, seed, 0);
    }

    /** The same, but the search may stop once its steps gain less than a share of the objective. */
    public PlanImprover(
            Schedule schedule,
            Search search,
            Objective objective,
            long budget,
            Variables variables,
            long seed,
            double leastGain) {
        this.leastGain = leastGain;
        this.schedule = schedule;
        this.search = search;
        this.objective = objective;
        this.budget = budget;
        this.variables = variables;
        this.seed = seed;
        issuable = new IssuableTimes(schedule, seed);
    }

    /** The result's times can be issued, unless the search is the published one or a rule prevents it. */
    public Improvement improve(Plan given, Replicator<SimulatedPlan> replicator) {
        TimingRule timing = TimingRule.of(search);
        Plan plan = timing.start(schedule, given);
        DelaySpace space = new DelaySpace(schedule, plan, variables::includes, timing);
        SimulatedPlan start = SimulatedPlan.of(schedule, plan);
        SearchProblem problem = new SearchProblem(space.box(), space.start(), budget, seed, 0, leastGain);
        SearchResult result = objective.appliedTo(search).minimise(problem, space.objective(replicator));
        Plan found = space.planAt(result.point());
        boolean kept = !found.equals(plan)
                && !troublesCrews(plan, found)
                && confirms(start, SimulatedPlan.of(schedule, found), problem, replicator);
        Plan best = kept ? found : plan;
        return new Improvement(timing == TimingRule.ISSUABLE ? issuable.of(best) : best, kept, result);
    }

    /** The plan without those delays of a minute or two that neither a rule nor an aircraft's readiness needs. */
    public Plan withoutSlightDelays(Plan plan) {
        Plan plainer = TimingRule.ISSUABLE.start(
                schedule,
                plan.withDelays(leg -> Math.abs(leg.delay() - leg.flight().issuedDelay()) <= SLIGHT_DELAY
                        ? leg.flight().issuedDelay()
                        : leg.delay()));
        return Breach.allIn(schedule, plan).containsAll(Breach.allIn(schedule, plainer)) ? issuable.of(plainer) : plan;
    }

    /** The bounds of the search leave out one case: a longer sit that becomes a rest, and so starts another duty. */
    private boolean troublesCrews(Plan before, Plan after) {
        return schedule.scenario().hasCrews()
                && Violation.dutiesIn(FeasibilityCheck.violations(schedule, after))
                        > Violation.dutiesIn(FeasibilityCheck.violations(schedule, before));
    }

    private boolean confirms(
            SimulatedPlan start, SimulatedPlan found, SearchProblem problem, Replicator<SimulatedPlan> replicator) {
        Observations costs = objective
                .viewOf(replicator)
                .replicate(
                        List.of(start, found),
                        Replications.common(problem.key(Purpose.CONFIRMATION), 0, CONFIRMATION_REPLICATIONS));
        return MeanDifference.paired(Sample.of(costs.objective(0)), Sample.of(costs.objective(1)))
                .exceeds(0, CONFIRMATION_LEVEL);
    }

    /** The plan with times that can be issued, and no search. */
    public Plan withIssuableTimes(Plan plan) {
        return issuable.of(plan);
    }
}
