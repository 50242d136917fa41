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
import java.util.concurrent.Semaphore;
import org.apache.spark.SparkEnv;
import org.apache.spark.storage.BlockId;
import org.apache.spark.storage.BlockManager;
import org.apache.spark.storage.BroadcastBlockId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import scala.jdk.javaapi.CollectionConverters;

/** When the models and the workers of clusters that share workers are freed. */
class ClusterTest {
    private static final Replications ONE = Replications.common(RandomKey.of(1, Purpose.EVALUATION, 0), 0, 1);

    /** Static, because Spark runs a copy of the model. */
    private static final Semaphore BEGUN = new Semaphore(0);

    private static final Semaphore MAY_END = new Semaphore(0);

    /** Returns 7. At the point true it first waits for the test's permission. */
    private record Seven() implements StochasticModel<Boolean> {
        @Override
        public Observations replicate(List<Boolean> points, Replications replications) {
            if (points.get(0)) {
                BEGUN.release();
                MAY_END.acquireUninterruptibly();
            }
            return new Observations(new double[][][] {{{7}}});
        }
    }

    /** The timeout only keeps a leak from hanging the build. */
    @Test
    @Timeout(300)
    void aBroadcastIsDestroyedOnceItsClusterIsClosedAndItsLastBatchHasEnded() throws InterruptedException {
        try (Cluster day = Cluster.start(new Master("local[1]"))) {
            Cluster run = day.share();
            Replicator<Boolean> replicator = run.replicator(new Seven());
            CompletableFuture<Observations> batch =
                    CompletableFuture.supplyAsync(() -> replicator.replicate(List.of(true), ONE));
            BEGUN.acquire();
            run.close();
            long whileRunning = modelsInSpark();
            MAY_END.release();

            assertThat(whileRunning).isOne();
            assertThat(batch.join().objective(0)).containsExactly(7);
            // Spark removes a destroyed broadcast in the background.
            while (modelsInSpark() > 0) {
                Thread.sleep(10);
            }
            // The replicator is still in use here, so it was not the garbage collector that removed the broadcast.
            assertThatThrownBy(() -> replicator.replicate(List.of(false), ONE)).hasMessageContaining("closed");
            assertThat(day.replicator(new Seven())
                            .replicate(List.of(false), ONE)
                            .objective(0))
                    .containsExactly(7);
        }
    }

    @Test
    void closingTwiceDoesNotStopWorkersThatAnotherClusterUses() {
        Cluster first = Cluster.start(Master.THREADS);
        try (Cluster second = first.share()) {
            first.close();
            first.close();

            assertThat(second.replicator(new Seven())
                            .replicate(List.of(false), ONE)
                            .objective(0))
                    .containsExactly(7);
            assertThatThrownBy(first::share).isInstanceOf(IllegalStateException.class);
        }
    }

    private static long modelsInSpark() {
        BlockManager blocks = SparkEnv.get().blockManager();
        List<BlockId> broadcasts = CollectionConverters.asJava(blocks.getMatchingBlockIds(
                id -> id instanceof BroadcastBlockId block && block.field().isEmpty()));
        return broadcasts.stream()
                .map(id -> blocks.memoryStore().getValues(id))
                .filter(values -> values.isDefined() && values.get().next() instanceof Seven)
                .count();
    }
}
