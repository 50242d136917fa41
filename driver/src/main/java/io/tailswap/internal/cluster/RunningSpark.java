package io.tailswap.internal.cluster;

import java.util.HashMap;
import java.util.Map;

/** What other packages may know of the Spark context that runs in this process. */
public final class RunningSpark {
    private RunningSpark() {}

    /** The Hadoop settings that its executors use. Empty if no context is running. */
    public static Map<String, String> hadoopSettings() {
        Map<String, String> settings = new HashMap<>();
        SharedContext.running().ifPresent(context -> {
            Iterable<Map.Entry<String, String>> entries = context.hadoopConfiguration();
            entries.forEach(entry -> settings.put(entry.getKey(), entry.getValue()));
        });
        return settings;
    }
}
