package io.tailswap.internal.cluster;

import java.util.regex.Pattern;
import org.apache.spark.SparkContext;

/** Where replications run: a Spark master's URL, or {@code none} for a thread pool. */
public record Master(String url) {
    private static final Pattern FORMS = Pattern.compile(String.join(
            "|",
            "none",
            "local(\\[(\\*|[1-9]\\d{0,3})(\\s*,\\s*[1-9]\\d{0,3})?])?",
            "local-cluster\\[\\s*\\d+\\s*,\\s*\\d+\\s*,\\s*\\d+\\s*]",
            "spark://[^\\s,/]+:\\d{1,5}(,[^\\s,/]+:\\d{1,5})*"));

    /** A thread pool in this process, without Spark. */
    public static final Master THREADS = new Master("none");

    /**
     * Checks the URL at once, since Spark would take seconds to refuse it.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public Master {
        boolean managed = url.equals("yarn") || url.startsWith("k8s://");
        if (managed && !Submission.isSubmitted() && SharedContext.running().isEmpty()) {
            throw new IllegalArgumentException("'" + url + "' needs a Spark installation. Run under its spark-submit.");
        }
        if (!managed
                && !FORMS.matcher(url).matches()
                && !url.equals(System.getProperty("spark.master"))
                && !isRunning(url)) {
            throw new IllegalArgumentException("'" + url
                    + "' is not a master. Use local[*], local[N], spark://HOST:PORT, or none for a thread pool.");
        }
    }

    /** The master that spark-submit was given, or else Spark embedded in this process, on every core. */
    public static Master byDefault() {
        return new Master(System.getProperty("spark.master", "local[*]"));
    }

    /** For one day's work. Spark adds only its start and its jobs' overhead on one machine, so it is used if something has set it up. */
    public static Master forOneDay() {
        boolean setUp = Submission.isSubmitted()
                || System.getProperties().stringPropertyNames().stream().anyMatch(key -> key.startsWith("spark."))
                || SharedContext.running().isPresent();
        return setUp ? byDefault() : THREADS;
    }

    public boolean isSpark() {
        return !url.equals("none");
    }

    /** The URL to record with a result. A running Spark context is used whatever master was asked for. */
    public String urlInUse() {
        return isSpark() ? SharedContext.running().map(SparkContext::master).orElse(url) : url;
    }

    private static boolean isRunning(String url) {
        return SharedContext.running()
                .filter(context -> context.master().equals(url))
                .isPresent();
    }

    /** Whether replications run on this process's own threads. */
    boolean isInProcess() {
        return !isSpark() || url.equals("local") || url.startsWith("local[");
    }
}
