package io.tailswap.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.spark.SparkEnv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
    private static final Scenario DAY = Scenario.read(RealData.checkout().resolve("examples/tiny"));
    private static final Options QUICK =
            Options.defaults().withReplications(50).withBudget(200).withMaxPlans(2);

    @Test
    void runsShareOneSparkContextAndEqualSingleCalls(@TempDir Path temp) throws IOException {
        Result alone = Tailswap.recover(DAY, QUICK);
        Plans first = Plans.from(alone, "1");
        Result last;
        try (Session session = Tailswap.open(DAY, QUICK.withMaster("local[2]"))) {
            assertThat(session.recover(QUICK).plans()).isEqualTo(alone.plans());
            SparkEnv spark = SparkEnv.get();
            assertThat(session.improve(first, QUICK).plan("1-improved")).isEqualTo(alone.plan("1-improved"));
            assertThat(session.evaluate(first, QUICK).plan("1")).isPresent();
            last = session.evaluate(QUICK);
            assertThat(SparkEnv.get()).isNotNull().isSameAs(spark);
        }
        assertThat(SparkEnv.get()).isNull();
        last.write(temp);
        assertThat(temp.resolve("run.json")).content().contains("\"master\" : \"local[2]\"");
    }

    @Test
    void threadsCanRunAtOnce() {
        List<Plan> expected = Tailswap.recover(DAY, QUICK).plans();
        try (Session session = Tailswap.open(DAY, QUICK)) {
            List<CompletableFuture<Result>> runs = Stream.generate(() ->
                            CompletableFuture.supplyAsync(() -> session.recover(QUICK), run -> new Thread(run).start()))
                    .limit(3)
                    .toList();
            runs.forEach(run -> assertThat(run.join().plans()).isEqualTo(expected));
        }
    }

    @Test
    void closingLetsARunFinishAndRefusesTheNext() {
        Session session = Tailswap.open(DAY, QUICK);

        assertThat(session.recover(QUICK.withProgress(update -> session.close()))
                        .plan("1-improved"))
                .isPresent();
        assertThatThrownBy(() -> session.evaluate(QUICK)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void noThreadOutlivesTheSessionEvenAfterARefusedRun(@TempDir Path temp) throws InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (Session session = Tailswap.open(DAY, QUICK)) {
            session.recover(QUICK);
            assertThatThrownBy(() -> session.improve(Plans.from(temp.resolve("absent.csv")), QUICK))
                    .isInstanceOf(BadInputException.class);
            session.recover(QUICK);
        }
        Set<Thread> started = new HashSet<>(Thread.getAllStackTraces().keySet());
        started.removeAll(before);
        started.removeIf(Thread::isDaemon);
        for (Thread thread : started) {
            // The limit only keeps a leak from hanging the build.
            thread.join(60_000);
        }
        assertThat(started).noneMatch(Thread::isAlive);
    }
}
