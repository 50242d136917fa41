package io.tailswap.internal.files.location;

import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;

/** The settings with which Hadoop's file systems are opened, such as an endpoint and its credentials. */
public final class HadoopSettings {
    private static final String SPARK_PREFIX = "spark.hadoop.";

    private static volatile Supplier<Map<String, String>> inherited = Map::of;

    private HadoopSettings() {}

    /** Makes the calling program's settings win over all others. They are asked for only when a URI needs Hadoop. */
    public static void inherit(Supplier<Map<String, String>> settings) {
        inherited = settings;
    }

    /** Hadoop's own files, then the system properties by which spark-submit passes settings, then those inherited. */
    static Configuration load() {
        Configuration configuration = new Configuration();
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith(SPARK_PREFIX))
                .forEach(key -> configuration.set(key.substring(SPARK_PREFIX.length()), System.getProperty(key)));
        inherited.get().forEach(configuration::set);
        return configuration;
    }
}
