package io.tailswap.internal.files.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** What the build recorded about this program. */
public final class BuildInfo {
    private BuildInfo() {}

    public static String version() {
        try (InputStream stream = BuildInfo.class.getResourceAsStream("product.properties")) {
            Properties properties = new Properties();
            properties.load(Objects.requireNonNull(stream, "the build left out product.properties"));
            return Objects.requireNonNull(properties.getProperty("version"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
