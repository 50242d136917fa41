package io.tailswap.internal.cluster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.package$;

/** Checks Spark's version before Spark is used, because a wrong one fails later with a missing class or method. */
final class SparkVersion {
    private static final int MAJOR = 4;
    private static final int LEAST_MINOR = 1;
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})\\.(\\d{1,9}).*");

    private SparkVersion() {}

    static void requireSupported() {
        requireSupported(package$.MODULE$.SPARK_VERSION());
    }

    /** A version without numbers, as some vendors' builds have, is accepted. */
    static void requireSupported(String version) {
        Matcher numbers = NUMBERS.matcher(version);
        if (numbers.matches()
                && (Integer.parseInt(numbers.group(1)) != MAJOR || Integer.parseInt(numbers.group(2)) < LEAST_MINOR)) {
            throw new SparkVersionException(
                    "This is Spark %s, but Tailswap is built for Spark %s.%s. Run it on that version."
                            .formatted(version, MAJOR, LEAST_MINOR));
        }
    }
}
