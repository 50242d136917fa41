package io.tailswap.internal.recovery.day;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.cluster.Master;
import io.tailswap.internal.files.output.Phase;
import io.tailswap.internal.files.output.Timings;
import java.util.function.Supplier;
import org.apache.spark.SparkEnv;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OpenDayTest {
    /** The timeout only keeps a fault from hanging the build. */
    @Test
    @Timeout(300)
    void sparkStartsWhileTheInputIsReadAndStopsIfTheInputIsBad() throws InterruptedException {
        Timings timings = new Timings();
        RuntimeException badInput = new IllegalArgumentException("no flights");
        Supplier<LoadedDay> reader = () -> {
            awaitClusterStart(timings);
            assertThat(SparkEnv.get()).isNotNull();
            throw badInput;
        };

        assertThatThrownBy(() -> OpenDay.open(new Master("local[1]"), timings, reader))
                .isSameAs(badInput);
        while (SparkEnv.get() != null) {
            Thread.sleep(10);
        }
    }

    private static void awaitClusterStart(Timings timings) {
        try {
            while (!timings.seconds().containsKey(Phase.CLUSTER_START)) {
                Thread.sleep(10);
            }
        } catch (InterruptedException e) {
            throw new AssertionError("Spark did not start while the input was read", e);
        }
    }
}
