package io.tailswap.internal.cluster;

import io.tailswap.internal.maths.replication.StochasticModel;
import io.tailswap.internal.tasks.spark.BatchRdd;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.apache.spark.SparkConf;
import org.apache.spark.util.Utils;

/** Spark's configuration: what spark-submit or {@code -Dspark.*} gave, and then the defaults in conf/. */
final class SparkSettings {
    private static final String CONF = "/io/tailswap/conf/";
    private static final String LOOPBACK = "127.0.0.1";

    private SparkSettings() {}

    static SparkConf of(Master master) {
        boolean embedded = !Submission.isSubmitted();
        if (embedded) {
            configureLogging();
        }
        if (master.isInProcess() && CommandProcess.isClaimed()) {
            // Spark would otherwise look up this machine's name, which takes seconds where DNS does not know it.
            // It keeps the name given here until the process ends, so a program that calls the API is spared this.
            Utils.setCustomHostname(LOOPBACK);
        }
        SparkConf conf = new SparkConf().setMaster(master.url());
        if (master.isInProcess()) {
            conf.setIfMissing("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
            addDefaults(conf, "spark-local.properties");
        } else if (embedded) {
            conf.setIfMissing("spark.jars", String.join(",", taskJars()));
        }
        addDefaults(conf, "spark.properties");
        return conf;
    }

    /** The jars that remote executors need. There are none to send if spark-submit has sent them. */
    static List<String> taskJars() {
        return Submission.isSubmitted() ? List.of() : List.of(jarOf(StochasticModel.class), jarOf(BatchRdd.class));
    }

    /** Logging settings affect the whole process, so they are changed only if {@code tailswap.log} is set. */
    static void configureLogging() {
        Properties system = System.getProperties();
        String level = system.getProperty("tailswap.log");
        if (level == null || system.containsKey("log4j2.configurationFile")) {
            return;
        }
        system.setProperty(
                "log4j2.configurationFile", locate("log4j2.properties").toString());
        if (level.equals("off")) {
            // Log4j is slow to load even when it has nothing to write.
            system.putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            system.putIfAbsent("slf4j.internal.verbosity", "WARN");
        }
    }

    private static void addDefaults(SparkConf conf, String file) {
        try (InputStream stream = locate(file).openStream()) {
            Properties defaults = new Properties();
            defaults.load(stream);
            defaults.stringPropertyNames().forEach(key -> conf.setIfMissing(key, defaults.getProperty(key)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Finds a file in the folder that {@code tailswap.conf} names, or else the jar's copy of it. */
    private static URL locate(String file) {
        String folder = System.getProperty("tailswap.conf");
        if (folder == null || !Files.exists(Path.of(folder, file))) {
            return Objects.requireNonNull(SparkSettings.class.getResource(CONF + file), "the build left out " + file);
        }
        try {
            return Path.of(folder, file).toUri().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String jarOf(Class<?> member) {
        try {
            return member.getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()
                    .toString();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
