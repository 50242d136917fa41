package io.tailswap.internal.cluster;

/** The Spark on the class path is one that Tailswap cannot use. The message is for the user. */
public final class SparkVersionException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    SparkVersionException(String message) {
        super(message);
    }
}
