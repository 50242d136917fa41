package io.tailswap.internal.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.scenario.Schedule;
import java.time.Duration;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

/** Every method against enumeration. */
class BruteForceTest {

    @Property(tries = 250, seed = "1")
    void theFastMethodFindsTheFrontier(@ForAll @LongRange(max = 1_000_000) long seed) {
        assertMatches(seed, PlannerSettings.DEFAULTS);
    }

    @Property(tries = 40, seed = "2")
    void theDirectMethodFindsTheFrontier(@ForAll @LongRange(max = 1_000_000) long seed) {
        assertMatches(
                seed,
                new PlannerSettings(PlannerSettings.MethodName.DIRECT, Duration.ofSeconds(60), Integer.MAX_VALUE));
    }

    private static void assertMatches(long seed, PlannerSettings settings) {
        Schedule schedule = new Schedule(TinyDays.day(seed));
        BruteForce bruteForce = new BruteForce(schedule);
        Frontier frontier = new Planner(schedule, settings).run(plan -> {});

        assertThat(frontier.complete()).isTrue();
        assertThat(frontier.plans()).allMatch(FrontierPlan::proven);
        assertThat(frontier.plans().stream()
                        .map(plan ->
                                plan.figures().cost() + "/" + plan.figures().exchanges()))
                .containsExactlyElementsOf(bruteForce.frontier().stream()
                        .filter(outcome -> outcome.broken() == 0)
                        .map(outcome -> outcome.cost() + "/" + outcome.exchanges())
                        .toList());
    }
}
