package io.tailswap.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.improvement.delays.TimingRule;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.catalogue.Searches;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.Leg;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.plan.Rule;
import io.tailswap.internal.model.plan.Violation;
import io.tailswap.internal.model.rules.AircraftRules;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Airport;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.model.scenario.Groundings;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.Planner;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.planner.SolverSource;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import io.tailswap.internal.simulator.FlightOutcomes;
import io.tailswap.internal.simulator.SimulatedPlan;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Improves the plans of random small days with variance, and judges their times on days that no search has seen. */
class IssuablePlansTest {
    private static final int DAYS = 120;
    private static final Replications FRESH = Replications.common(RandomKey.of(2, Purpose.EVALUATION, 0), 0, 2000);

    @Test
    void anImprovedPlanBreaksNothingNewAndItsFlightsAreReadyOneDayInTen() {
        int retimed = 0;
        for (long seed = 0; seed < DAYS; seed++) {
            Schedule schedule = new Schedule(withVariance(CertainDay.of(seed)));
            Plan start = new Planner(
                            schedule,
                            PlannerSettings.DEFAULTS.withLimits(Duration.ofMinutes(5), 1),
                            SolverSource.BUILT_IN)
                    .run(found -> {})
                    .plans()
                    .get(0)
                    .plan();
            Search search = Searches.named(seed % 2 == 0 ? "pathwise" : "strong", Map.of());
            Plan improved = new PlanImprover(
                            schedule, search, Objective.MEAN, 600, seed % 3 == 0 ? Variables.ALL : Variables.DELAYED, 1)
                    .improve(start, DaySimulation.tuned(schedule, Detail.COST))
                    .plan();

            List<Violation> breaches = FeasibilityCheck.breaches(schedule, improved);
            assertThat(breaches)
                    .as("seed %s", seed)
                    .allMatch(breach -> breach.rule().isBreakable());
            assertThat(Violation.rulesOf(breaches)).as("seed %s", seed).isSubsetOf(brokenRules(schedule, start));
            for (Leg leg : unready(schedule, improved)) {
                Plan later = improved.withDelays(each -> each.delay()
                        + (each.equals(leg) ? schedule.scenario().recovery().minTurn() : 0));
                assertThat(brokenRules(schedule, later))
                        .as("seed %s: %s is seldom ready, yet could leave later", seed, leg)
                        .isNotEmpty();
            }
            retimed += unready(schedule, start).size()
                            > unready(schedule, improved).size()
                    ? 1
                    : 0;
        }

        assertThat(retimed).isGreaterThan(DAYS / 10);
    }

    /** Refuelling takes well over the least turn, so the planner's times are often too early. */
    private static Scenario withVariance(Scenario day) {
        int turn = day.recovery().minTurn();
        return day.toBuilder()
                .airports(day.airports().stream()
                        .map(old -> new Airport(
                                old.code(),
                                old.timeZone(),
                                1,
                                1,
                                old.taxiOut(),
                                old.taxiIn(),
                                new Airport.Turn(turn + 2, 4, turn - 5),
                                new Airport.Turn(turn + 12, 4, turn),
                                old.traffic(),
                                old.repair()))
                        .toList())
                .routes(List.of())
                .disruptions(day.disruptions().stream()
                        .map(each -> each instanceof Disruption.Grounding known
                                ? Groundings.until(known.aircraft(), known.from(), known.ready(), turn)
                                : each)
                        .toList())
                .build();
    }

    /** At the times at which the plan would really fly. */
    private static Set<Rule> brokenRules(Schedule schedule, Plan plan) {
        return Violation.rulesOf(FeasibilityCheck.breaches(schedule, TimingRule.ISSUABLE.start(schedule, plan)));
    }

    private static List<Leg> unready(Schedule schedule, Plan plan) {
        FlightOutcomes outcomes = FlightOutcomes.of(
                DaySimulation.tuned(schedule, Detail.FULL).replicate(List.of(SimulatedPlan.of(schedule, plan)), FRESH),
                0);
        return plan.legs()
                .filter(leg -> outcomes.readyShare(schedule.indexOf(leg.flight())) < AircraftRules.LEAST_CHANCE)
                .toList();
    }
}
