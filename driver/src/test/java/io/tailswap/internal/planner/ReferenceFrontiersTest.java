package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.recovery.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real days against the frontiers of an independent implementation. */
class ReferenceFrontiersTest {

    @ParameterizedTest
    @ValueSource(strings = {"islands-9", "regional-31"})
    void theWholeFrontierIsProved(String day) throws IOException {
        assertThat(plan(day, Integer.MAX_VALUE)).isEqualTo(reference(day));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hub-closure-85", "mainline-125"})
    void theCheapestPlanIsProved(String day) throws IOException {
        assertThat(plan(day, 1)).containsExactly(reference(day).get(0));
    }

    private static List<String> plan(String day, int maxPlans) {
        Schedule schedule = new Schedule(
                ScenarioReader.read(RealData.path("scenarios/" + day)).scenario());
        PlannerSettings settings = PlannerSettings.DEFAULTS.withLimits(Duration.ofMinutes(5), maxPlans);
        return new Planner(schedule, settings, Solvers::choose)
                .run(plan -> {}).plans().stream()
                        .map(plan -> String.join(
                                ",",
                                day,
                                Long.toString(Math.round(plan.figures().cost())),
                                Integer.toString(plan.figures().exchanges()),
                                plan.proven() ? "proven" : "open"))
                        .toList();
    }

    private static List<String> reference(String day) throws IOException {
        return Files.readAllLines(RealData.path("reference/frontiers.csv")).stream()
                .filter(line -> line.startsWith(day + ","))
                .toList();
    }
}
