package io.tailswap.internal.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.rules.Schedule;
import io.tailswap.internal.model.scenario.Disruption;
import io.tailswap.internal.planner.network.FerryOptions;
import io.tailswap.internal.planner.network.Network;
import io.tailswap.internal.planner.network.NetworkBuilder;
import io.tailswap.internal.planner.network.OwnRotations;
import io.tailswap.internal.planner.network.Score;
import io.tailswap.internal.planner.network.Solution;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SolutionValidatorTest {
    private final Schedule schedule = new Schedule(Timetable.of("A1: BHX 06:00 BER 08:00")
            .disruptions(List.of(new Disruption.Delay("TS1", 20)))
            .build());

    private final Network network = NetworkBuilder.build(schedule, Map.of(), FerryOptions.NONE);
    private final Solution best = new OwnRotations(network).solution().orElseThrow();
    private final SolutionValidator validator =
            new SolutionValidator(schedule, network, FerryOptions.NONE, new WeatherHolds(Map.of()));

    @Test
    void aPlanIsProvenOnlyIfItsBoundEqualsItsCost() {
        long cost = best.score().cost();

        assertThat(validator.plan(best, true, cost).proven()).isTrue();
        assertThat(validator.plan(best, false, cost).proven()).isFalse();
        assertThat(validator.plan(best, true, cost / 2))
                .returns(false, FrontierPlan::proven)
                .returns(0.5, FrontierPlan::gap);
        assertThat(validator.plan(best, true, cost + 1))
                .returns(false, FrontierPlan::proven)
                .returns(1.0, FrontierPlan::gap);
    }

    @Test
    void aScoreThatDiffersFromTheRecomputedCostIsRefused() {
        Solution wrong = new Solution(best.routes(), best.score().plus(new Score(0, -1, 0, 0)));

        assertThatThrownBy(() -> validator.plan(wrong, true, wrong.score().cost()))
                .hasMessageContaining("was scored at");
    }
}
