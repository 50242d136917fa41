package io.tailswap.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.maths.replication.Observations;
import io.tailswap.internal.maths.replication.Replications;
import io.tailswap.internal.maths.replication.Replicator;
import io.tailswap.internal.maths.replication.StochasticModel;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every master's replicator promises: exactly what the model gives on one thread. */
class ReplicatorContractTest {
    private static final RandomKey ROOT = RandomKey.of(7, Purpose.EVALUATION, 0);
    private static final List<Double> POINTS = List.of(1.0, 2.0, 5.0);

    /** Scales a uniform draw by the point, and tallies replications and blocks. A negative point fails. */
    private record ScaledDraw() implements StochasticModel<Double> {
        @Override
        public Observations replicate(List<Double> points, Replications replications) {
            double[][][] values = new double[points.size()][1][replications.count()];
            long[][] tallies = new long[points.size()][];
            for (int point = 0; point < points.size(); point++) {
                if (points.get(point) < 0) {
                    throw new IllegalStateException("negative scale");
                }
                for (int r = 0; r < replications.count(); r++) {
                    values[point][0][r] =
                            points.get(point) * replications.key(point, r).uniform(0);
                }
                tallies[point] = new long[] {replications.count(), 1};
            }
            return new Observations(values, tallies);
        }
    }

    @Nested
    class OnThreads extends Contract {
        OnThreads() {
            super("none", Runtime.getRuntime().availableProcessors());
        }
    }

    @Nested
    class OnSpark extends Contract {
        OnSpark() {
            super("local[3]", 3);
        }
    }

    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    abstract static class Contract {
        private final String master;
        private final int slots;
        private Cluster cluster;
        private Replicator<Double> replicator;

        Contract(String master, int slots) {
            this.master = master;
            this.slots = slots;
        }

        @BeforeAll
        void start() {
            cluster = Cluster.start(new Master(master));
            replicator = cluster.replicator(new ScaledDraw());
        }

        @AfterAll
        void stop() {
            cluster.close();
        }

        @ParameterizedTest
        @ValueSource(ints = {1, 2, 7, 1000})
        void equalsTheModelOnOneThread(int count) {
            assertEqualsModel(Replications.common(ROOT, 11, count));
            assertEqualsModel(Replications.independent(ROOT, 11, count));
        }

        @Test
        void servesThreadsAtOnce() {
            IntStream.range(0, 6)
                    .mapToObj(first -> CompletableFuture.runAsync(
                            () -> assertEqualsModel(Replications.common(ROOT, first, 20)),
                            call -> new Thread(call).start()))
                    .toList()
                    .forEach(CompletableFuture::join);
        }

        @Test
        void makesOneBlockForEachSlotButLeavesAReservedCoreAlone() {
            int free = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
            assertThat(cluster.reservingCore(this::blocksOfABatch)).isEqualTo(Math.min(slots, free));
            assertThat(blocksOfABatch()).isEqualTo(slots);
        }

        @Test
        void reportsAModelsFailureAndCarriesOn() {
            assertThatThrownBy(() -> replicator.replicate(List.of(-1.0), Replications.common(ROOT, 0, 4)))
                    .hasRootCauseMessage("negative scale");
            assertEqualsModel(Replications.common(ROOT, 0, 4));
        }

        private long blocksOfABatch() {
            return replicator.replicate(POINTS, Replications.common(ROOT, 0, 1000))
                    .tallies()[0][1];
        }

        private void assertEqualsModel(Replications replications) {
            Observations spread = replicator.replicate(POINTS, replications);
            assertThat(spread.values())
                    .isDeepEqualTo(
                            new ScaledDraw().replicate(POINTS, replications).values());
            assertThat(spread.tallies()[2][0]).isEqualTo(replications.count());
        }
    }
}
