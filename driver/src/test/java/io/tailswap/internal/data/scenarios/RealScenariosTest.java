package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.plan.FeasibilityCheck;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.rules.Schedule;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RealScenariosTest {
    @ParameterizedTest
    @CsvSource({
        "islands-9,9,65",
        "regional-31,31,131",
        "hub-closure-85,85,406",
        "hub-weather-85,85,406",
        "mainline-125,125,484",
        "network-496,496,2205"
    })
    void readsRealDaysWithoutComplaint(String name, int aircraft, int openFlights) {
        LoadedScenario loaded = ScenarioReader.read(RealData.path("scenarios/" + name));

        assertThat(loaded.scenario().fleet()).hasSize(aircraft);
        assertThat(new Schedule(loaded.scenario()).openFlights()).hasSize(openFlights);
        // Two flights leave the gate at ATL too shortly before it closes.
        assertThat(loaded.warnings())
                .hasSize(name.equals("hub-closure-85") ? 2 : 0)
                .allMatch(warning -> warning.toString().contains("count_taxiing"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"islands-9", "regional-31", "hub-closure-85", "mainline-125"})
    void readsReferencePlansAsFeasible(String name) {
        Schedule schedule = new Schedule(
                ScenarioReader.read(RealData.path("scenarios/" + name)).scenario());

        List<NamedPlan> plans = PlansReader.read(RealData.path("reference/" + name + ".plans.csv"), schedule);

        assertThat(plans).extracting(NamedPlan::name).containsExactly("1");
        assertThat(FeasibilityCheck.violations(schedule, plans.get(0).plan())).isEmpty();
    }
}
