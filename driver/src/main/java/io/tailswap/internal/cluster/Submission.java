package io.tailswap.internal.cluster;

/** Detects whether spark-submit started this process, and does what is needed in that case. */
public final class Submission {
    private static final String DEPLOY_MODE = "spark.submit.deployMode";

    private Submission() {}

    /** Whether spark-submit started this process, and so has configured Spark and shipped the jar. */
    public static boolean isSubmitted() {
        return Boolean.getBoolean("SPARK_SUBMIT") || System.getProperty(DEPLOY_MODE) != null;
    }

    /** Whether a cluster manager runs this process. On Kubernetes it does so by a second submission, in client mode. */
    public static boolean isInClusterMode() {
        return "cluster".equals(System.getProperty(DEPLOY_MODE))
                || Boolean.getBoolean("spark.kubernetes.submitInDriver");
    }

    /** Call this before Spark or Hadoop is first used. Under spark-submit, the Spark installation configures logging. */
    public static void configureLogging() {
        if (!isSubmitted()) {
            SparkSettings.configureLogging();
        }
    }

    /** YARN counts a driver that never started Spark as failed, so this starts and stops it if the command did not. */
    public static void confirmSuccess() {
        Master master = Master.byDefault();
        if (isInClusterMode() && master.url().equals("yarn") && !SharedContext.wasEverAcquired()) {
            SharedContext.release(SharedContext.acquire(master));
        }
    }
}
