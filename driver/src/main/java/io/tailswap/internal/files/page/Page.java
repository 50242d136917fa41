package io.tailswap.internal.files.page;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A template for a self-contained HTML page: the shared layout, and a folder of resources with {@code body.html},
 * {@code style.css} and scripts.
 *
 * <p>A user's text reaches the page only as JSON, which scripts put into text nodes. The Content Security Policy allows
 * only the page's own styles and scripts, by their hashes, so the page cannot use the network.
 *
 * @param folder on the class path, from its root
 * @param scripts in the order in which they run; one that starts with a slash lies outside the folder
 */
public record Page(String folder, List<String> scripts) {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final List<String> SHELL_SCRIPTS =
            List.of("dom.js", "format.js", "tooltip.js", "table.js", "charts.js");

    private static final String LAYOUT = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="%s">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Tailswap</title>
            <style>%s</style>
            </head>
            <body>
            <noscript>This page needs JavaScript. The CSV files beside it hold the results.</noscript>
            %s
            <script type="application/json" id="data">%s</script>
            <script>%s</script>
            <script>%s</script>
            </body>
            </html>
            """;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    /** The page, in which scripts find {@code data} by calling {@code pageData()}. */
    public String html(Object data) {
        return html(data, "", "");
    }

    /**
     * The same for a page that is served, and that may call the server that it came from.
     *
     * @param sharedStyle the path of a further style sheet, which comes before its own
     */
    public String servedHtml(Object data, String sharedStyle) {
        return html(data, resource(sharedStyle), "; connect-src 'self'");
    }

    private String html(Object data, String sharedStyle, String furtherPolicy) {
        String style = resource("style.css") + sharedStyle + resource(folder + "/style.css");
        String library = "/*\n" + resource(D3 + "LICENSE") + "*/\n" + resource(D3 + "dist/d3.min.js");
        String script = Stream.concat(
                        SHELL_SCRIPTS.stream(),
                        scripts.stream().map(name -> name.startsWith("/") ? name : folder + "/" + name))
                .map(Page::resource)
                .collect(Collectors.joining("\n", "'use strict';\n", ""));
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src %s; script-src %s %s"
                        .formatted(hash(style), hash(library), hash(script))
                + furtherPolicy;
        return LAYOUT.formatted(policy, style, resource(folder + "/body.html"), json(data), library, script);
    }

    /** Escapes {@code <}, so that the data cannot close its script element. */
    private static String json(Object data) {
        try {
            return JSON.writeValueAsString(data).replace("<", "\\u003c");
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Converts line ends to LF, because a browser does the same before it checks a hash. */
    private static String resource(String name) {
        try (InputStream stream = Page.class.getResourceAsStream(name)) {
            byte[] bytes =
                    Objects.requireNonNull(stream, "the build left out " + name).readAllBytes();
            return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
