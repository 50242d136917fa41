package io.tailswap.internal.console;

import java.net.HttpURLConnection;

/** A request that is not carried out, and so changes nothing. Its message tells the user why, and what to do. */
final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    /** @param status the HTTP one */
    RefusedException(int status, String message) {
        super(message);
        this.status = status;
    }

    static RefusedException badRequest(String message) {
        return new RefusedException(HttpURLConnection.HTTP_BAD_REQUEST, message);
    }

    static RefusedException conflict(String message) {
        return new RefusedException(HttpURLConnection.HTTP_CONFLICT, message);
    }

    int status() {
        return status;
    }
}
