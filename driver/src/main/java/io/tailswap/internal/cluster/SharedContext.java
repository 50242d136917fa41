package io.tailswap.internal.cluster;

import java.util.Optional;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkContext$;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * The Spark context of this process, of which Spark allows only one. A context that Tailswap started stops when its
 * last user releases it. One that the calling program started is never stopped.
 */
final class SharedContext {
    private static @Nullable SparkContext ours;
    private static int users;
    private static boolean everAcquired;

    private SharedContext() {}

    /** The running context, whoever started it. */
    static Optional<SparkContext> running() {
        // Scala 2.12 has no OptionConverters, and this runs before a wrong version of Spark is reported.
        Option<SparkContext> active = SparkContext$.MODULE$.getActive();
        return active.isEmpty() || active.get().isStopped() ? Optional.empty() : Optional.of(active.get());
    }

    /** The running context whatever its master, or else a new one. The caller must {@link #release} it once. */
    static synchronized SparkContext acquire(Master master) {
        SparkContext context = running().orElse(null);
        if (context == null) {
            context = new SparkContext(SparkSettings.of(master));
            ours = context;
            users = 0;
        }
        if (context.equals(ours)) {
            users++;
        } else if (!context.isLocal()) {
            SparkSettings.taskJars().forEach(context::addJar);
        }
        everAcquired = true;
        return context;
    }

    static synchronized void release(SparkContext context) {
        if (context.equals(ours) && --users == 0) {
            ours = null;
            context.stop();
        }
    }

    static synchronized boolean wasEverAcquired() {
        return everAcquired;
    }
}
