package io.tailswap.internal.files.location;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Distinguishes URIs from paths, without loading Hadoop. */
final class Uris {
    /** A scheme of one letter would be a Windows drive. */
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

    private static final Pattern LOCAL = Pattern.compile("(?i)file:(?://(?:localhost)?)?(/(?!/).*)");

    private Uris() {}

    static boolean isUri(String name) {
        return SCHEME.matcher(name).lookingAt();
    }

    /** The path of a {@code file:} URI that names no other machine. */
    static Optional<String> localPath(String uri) {
        Matcher local = LOCAL.matcher(uri);
        return local.matches() ? Optional.of(local.group(1)) : Optional.empty();
    }
}
