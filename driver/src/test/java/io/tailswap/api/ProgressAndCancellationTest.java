package io.tailswap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.fixture.RealData;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ProgressAndCancellationTest {
    private static final Scenario DAY = Scenario.read(RealData.checkout().resolve("examples/grounding-8"));
    private static final Options QUICK =
            Options.defaults().withReplications(20).withBudget(200).withMaxPlans(3);

    @Test
    void progressFollowsThePhasesAndCountsTheirSteps() {
        List<ProgressUpdate> updates = new CopyOnWriteArrayList<>();
        Result result = Tailswap.recover(DAY, QUICK.withProgress(updates::add));

        assertThat(updates.stream().map(ProgressUpdate::phase).distinct())
                .containsExactly("plan", "improve", "reroute", "evaluate");
        assertThat(updates)
                .filteredOn(update -> update.phase().equals("improve"))
                .allMatch(update -> update.total().equals(OptionalInt.of(3)))
                .extracting(ProgressUpdate::done)
                .containsExactly(0, 1, 2, 3);
        assertThat(updates.get(0).leastCost()).isEmpty();
        assertThat(updates.get(updates.size() - 1).leastCost())
                .hasValue(result.plan("1").orElseThrow().cost());
        assertThat(result.interrupted()).isFalse();
    }

    @Test
    void aRunCancelledWhilePlanningReturnsThePlansThatItHas() {
        Result result =
                Tailswap.recover(DAY, cancelledWhen(update -> update.leastCost().isPresent()));

        assertThat(result.interrupted()).isTrue();
        assertThat(result.complete()).isFalse();
        assertThat(result.plan("1").orElseThrow().proven()).isTrue();
        assertThat(result.plan("1").orElseThrow().forecast().mean()).isPositive();
        assertThat(result.plan("1-improved")).isEmpty();
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("interrupted"));
    }

    @Test
    void aRunCancelledWhileImprovingReturnsTheGivenPlans() {
        Plans given = Plans.from(Tailswap.recover(DAY, QUICK), "1");
        Result result = Tailswap.improve(
                DAY, given, cancelledWhen(update -> update.phase().equals("improve")));

        assertThat(result.interrupted()).isTrue();
        assertThat(result.plans()).extracting(Plan::name).containsExactly("no-action", "controller", "1");
    }

    @Test
    void aCancelledTokenStopsALaterRunButNotRunsWithoutIt() {
        CancellationToken token = new CancellationToken();
        token.cancel();
        try (Session session = Tailswap.open(DAY, QUICK)) {
            assertThat(session.recover(QUICK.withCancellation(token)).interrupted())
                    .isTrue();
            assertThat(session.recover(QUICK).interrupted()).isFalse();
        }
    }

    @Test
    void aListenerThatThrowsFailsTheRun() {
        RuntimeException failure = new IllegalStateException("the window is closed");
        Options options = QUICK.withProgress(update -> {
            if (update.done() > 0) {
                throw failure;
            }
        });

        assertThatThrownBy(() -> Tailswap.recover(DAY, options)).isSameAs(failure);
    }

    /** Holds the run at the chosen update until another thread has cancelled it. */
    private static Options cancelledWhen(Predicate<ProgressUpdate> moment) {
        CancellationToken token = new CancellationToken();
        return QUICK.withCancellation(token).withProgress(update -> {
            if (moment.test(update)) {
                CompletableFuture.runAsync(token::cancel).join();
            }
        });
    }
}
