package io.tailswap.internal.console;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** Keeps other users of the machine, and other pages in the browser, from using the console. */
final class Safeguards {
    static final int MOST_BODY_BYTES = 1 << 20;

    private static final int TOKEN_BYTES = 24;
    private static final Pattern LOOPBACK = Pattern.compile("(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

    private final String token;

    Safeguards() {
        byte[] random = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(random);
        token = HexFormat.of().formatHex(random);
    }

    String token() {
        return token;
    }

    /** The page has a stricter policy of its own, which cannot forbid framing. */
    static void addHeaders(Headers headers, boolean isPage) {
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set(
                "Content-Security-Policy", (isPage ? "" : "default-src 'none'; sandbox; ") + "frame-ancestors 'none'");
        headers.set("Cross-Origin-Resource-Policy", "same-origin");
        headers.set("Referrer-Policy", "no-referrer");
        headers.set("Cache-Control", "no-store");
    }

    /** A name that is not the loopback's may have been pointed here by someone else. */
    static void requireOwnOrigin(Headers request) {
        List<String> hosts = request.getOrDefault("Host", List.of());
        if (hosts.size() != 1
                || !LOOPBACK.matcher(hosts.get(0).toLowerCase(Locale.ROOT)).matches()) {
            throw new RefusedException(
                    HttpURLConnection.HTTP_FORBIDDEN, "The console answers only at 127.0.0.1 or localhost.");
        }
        if (!request.getOrDefault("Origin", List.of()).stream()
                .allMatch(("http://" + hosts.get(0))::equalsIgnoreCase)) {
            throw new RefusedException(HttpURLConnection.HTTP_FORBIDDEN, "The console answers only its own page.");
        }
    }

    /** The comparison takes the same time wherever the two differ. */
    void requireToken(Headers request) {
        String given = Objects.requireNonNullElse(request.getFirst("Authorization"), "");
        if (!MessageDigest.isEqual(
                ("Bearer " + token).getBytes(StandardCharsets.UTF_8), given.getBytes(StandardCharsets.UTF_8))) {
            throw new RefusedException(
                    HttpURLConnection.HTTP_UNAUTHORIZED,
                    "The token is missing or wrong. Open the address that the console printed, or send Authorization: Bearer TOKEN.");
        }
    }

    static byte[] bodyOf(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BODY_BYTES + 1);
        if (body.length > MOST_BODY_BYTES) {
            throw new RefusedException(
                    HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                    "The body has more than " + MOST_BODY_BYTES + " bytes, which is the limit. Send it in parts.");
        }
        return body;
    }
}
