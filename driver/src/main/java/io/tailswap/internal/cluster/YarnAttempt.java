package io.tailswap.internal.cluster;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One attempt at a YARN application. When a driver fails, YARN starts another with the same command line.
 *
 * @param application the same for all its attempts
 * @param number counted from 1
 */
public record YarnAttempt(String application, int number) {
    /** The epoch, which is optional, changes when the resource manager restarts. */
    private static final Pattern CONTAINER_ID = Pattern.compile("container_(?:e\\d+_)?(\\d+_\\d+)_(\\d{1,9})_\\d+");

    /** The attempt that this driver belongs to. Null unless YARN runs the driver. */
    public static @Nullable YarnAttempt current() {
        String container = System.getenv("CONTAINER_ID");
        return container != null && Submission.isInClusterMode() ? of(container) : null;
    }

    /** Null if the text is not the id of a YARN container. */
    public static @Nullable YarnAttempt of(String containerId) {
        Matcher parts = CONTAINER_ID.matcher(containerId);
        return parts.matches()
                ? new YarnAttempt("application_" + parts.group(1), Integer.parseInt(parts.group(2)))
                : null;
    }

    /** Whether this is a later attempt at the same application. */
    public boolean repeats(@Nullable YarnAttempt earlier) {
        return earlier != null && application.equals(earlier.application) && number > earlier.number;
    }
}
