package io.tailswap.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A console in a process of its own, and calls to its API. */
final class WarmConsole implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern TOTAL = Pattern.compile("Total +\\d+ +(\\d+)");
    private static final double MEBIBYTE = 1 << 20;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final URI address;
    private int version;

    WarmConsole(Workload workload, Path day) throws IOException {
        Path state = Files.createTempDirectory(Files.createDirectories(workload.scratch("console")), "state");
        process = new ProcessBuilder(
                        workload.checkout().resolve("tailswap").toString(),
                        "serve",
                        day.toString(),
                        "--port",
                        "0",
                        "--no-browser",
                        "--state",
                        state.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        address = URI.create(process.inputReader().readLine());
    }

    JsonNode get(String path) throws IOException, InterruptedException {
        return send(path, HttpRequest.newBuilder());
    }

    JsonNode post(String path, Map<String, Object> body) throws IOException, InterruptedException {
        return send(
                path,
                HttpRequest.newBuilder().POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
    }

    /** Posts a change to the day as it stands. */
    JsonNode change(String path, Map<String, Object> body) throws IOException, InterruptedException {
        Map<String, Object> versioned = new HashMap<>(body);
        versioned.put("version", version);
        JsonNode state = post(path, versioned);
        version = state.path("version").asInt();
        return state;
    }

    /** The mebibytes of objects that are still in use, after a full collection. */
    double liveHeap() throws IOException {
        Process count = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        String.valueOf(process.pid()),
                        "GC.class_histogram")
                .start();
        Matcher total = TOTAL.matcher(new String(count.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        if (!total.find()) {
            throw new IOException("jcmd could not measure the console's heap");
        }
        return Long.parseLong(total.group(1)) / MEBIBYTE;
    }

    @Override
    public void close() {
        process.destroy();
    }

    private JsonNode send(String path, HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(
                request.uri(address.resolve("/api/" + path))
                        .header("Authorization", address.getQuery().replace("token=", "Bearer "))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != HttpURLConnection.HTTP_OK) {
            throw new IOException(path + ": " + response.body());
        }
        return JSON.readTree(response.body());
    }
}
