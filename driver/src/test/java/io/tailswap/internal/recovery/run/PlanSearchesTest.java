package io.tailswap.internal.recovery.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.improvement.delays.PlanImprover;
import io.tailswap.internal.improvement.delays.Variables;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.search.Search;
import io.tailswap.internal.maths.search.SearchProblem;
import io.tailswap.internal.maths.search.SearchResult;
import io.tailswap.internal.maths.search.risk.Objective;
import io.tailswap.internal.model.plan.Assignment;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.simulator.DaySimulation;
import io.tailswap.internal.simulator.Detail;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PlanSearchesTest {
    private static final int ENDLESS_DELAY = 10;

    private final Schedule schedule =
            new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00").build());
    private final CountDownLatch endlessBegan = new CountDownLatch(1);
    private final CountDownLatch endlessEnded = new CountDownLatch(1);
    private final AtomicInteger finished = new AtomicInteger();

    @Test
    @Timeout(60)
    void searchesEachPlanOnceAndStopsThoseSuperseded() throws InterruptedException {
        PlanImprover improver = new PlanImprover(schedule, new Scripted(), Objective.MEAN, 100, Variables.DELAYED, 1);
        try (PlanSearches searches =
                new PlanSearches(improver, DaySimulation.tuned(schedule, Detail.COST), new Stop())) {
            searches.start(delaying(ENDLESS_DELAY));
            searches.start(delaying(20));
            endlessBegan.await();

            List<Plan> frontier = List.of(delaying(30), delaying(20));
            assertThat(searches.finish(frontier, () -> {}).values())
                    .map(Improvement::plan)
                    .containsExactlyInAnyOrderElementsOf(frontier);
            assertThat(finished).hasValue(2);
            endlessEnded.await();
        }
    }

    @Test
    @Timeout(60)
    void aStopKeepsTheSearchesThatHaveFinished() throws InterruptedException {
        PlanImprover improver = new PlanImprover(schedule, new Scripted(), Objective.MEAN, 100, Variables.DELAYED, 1);
        Stop stop = new Stop();
        try (PlanSearches searches = new PlanSearches(improver, DaySimulation.tuned(schedule, Detail.COST), stop)) {
            searches.start(delaying(20)).join();
            searches.start(delaying(ENDLESS_DELAY));
            endlessBegan.await();
            stop.request();

            assertThat(searches.finish(List.of(delaying(ENDLESS_DELAY), delaying(20), delaying(30)), () -> {}))
                    .containsOnlyKeys(delaying(20));
            endlessEnded.await();
        }
    }

    private Plan delaying(int minutes) {
        List<Assignment> assignments = new ArrayList<>(
                schedule.openFlights().stream().map(Assignment::asScheduled).toList());
        int last = assignments.size() - 1;
        assignments.set(last, new Assignment(assignments.get(last).aircraft(), minutes));
        return Plan.of(schedule, assignments);
    }

    /** Returns its start, except from one start, where it replicates for ever. */
    private final class Scripted implements Search {
        private static final long serialVersionUID = 1;

        @Override
        public SearchResult minimise(SearchProblem problem, Replicator<double[]> replicator) {
            if (problem.start()[0] != ENDLESS_DELAY) {
                finished.incrementAndGet();
                return SearchResult.nothingToVary(problem.start());
            }
            endlessBegan.countDown();
            try {
                while (true) {
                    replicator.replicate(
                            List.of(problem.start()), Replications.common(problem.key(Purpose.SEARCH), 0, 1));
                }
            } finally {
                endlessEnded.countDown();
            }
        }

        @Override
        public String name() {
            return "scripted";
        }

        @Override
        public long defaultBudget() {
            return 0;
        }

        @Override
        public Map<String, String> settings() {
            return Map.of();
        }
    }
}
