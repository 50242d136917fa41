package io.tailswap.internal.studies.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.cluster.Cluster;
import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.planner.PlannerSettings;
import io.tailswap.internal.tasks.experiment.Day;
import io.tailswap.internal.tasks.planning.PlanningMemoryException;
import io.tailswap.internal.tasks.planning.PlanningWork;
import io.tailswap.internal.tasks.work.Work;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanningJobsTest {
    private static final PlanningWork PLANNING = new PlanningWork(PlannerSettings.DEFAULTS);

    private final Scenario tiny =
            ScenarioReader.read(RealData.checkout().resolve("examples/tiny")).scenario();

    /** Runs out of memory on the day named "huge". */
    private record ShortOfMemory() implements Work<Day, Frontier> {
        @Override
        public Frontier perform(Day day) {
            if (day.name().equals("huge")) {
                throw new OutOfMemoryError("Java heap space");
            }
            return PLANNING.perform(day);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "local[2]"})
    void aDayThatRunsOutOfMemoryIsNamedAndTheWorkersStillPlanAnother(String master) {
        Day small = new Day("small", tiny);
        try (Cluster cluster = Cluster.start(new Master(master));
                PlanningJobs jobs = new PlanningJobs(cluster, new ShortOfMemory())) {
            assertThatThrownBy(() -> jobs.await(new Day("huge", tiny)))
                    .cause()
                    .isInstanceOf(PlanningMemoryException.class)
                    .hasMessageContainingAll("out of memory while planning huge", "--executor-memory");

            assertThat(jobs.await(small).plans())
                    .isNotEmpty()
                    .usingRecursiveComparison()
                    .isEqualTo(PLANNING.perform(small).plans());
        }
    }
}
