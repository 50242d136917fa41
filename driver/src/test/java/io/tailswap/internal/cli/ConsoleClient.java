package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Calls a console's API as its page would. */
public final class ConsoleClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final URI address;

    /** A reply, whatever its status. */
    public record Answer(int status, String text, HttpHeaders headers) {
        public JsonNode json() {
            assertThat(status).as(text).isEqualTo(200);
            try {
                return new ObjectMapper().readTree(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** @param address as the console prints it */
    public ConsoleClient(String address) {
        this.address = URI.create(address);
    }

    public int port() {
        return address.getPort();
    }

    public String token() {
        return address.getQuery().substring("token=".length());
    }

    public Answer get(String path) {
        return send(request(path).header("Authorization", "Bearer " + token()));
    }

    /** The body may have single quotes in place of double. */
    public Answer post(String path, String body) {
        return send(request(path)
                .header("Authorization", "Bearer " + token())
                .POST(HttpRequest.BodyPublishers.ofString(body.replace('\'', '"'))));
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve(path));
    }

    public Answer send(HttpRequest.Builder request) {
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Answer(response.statusCode(), response.body(), response.headers());
    }

    public JsonNode state() {
        return get("/api/state").json();
    }

    public int version() {
        return state().get("version").asInt();
    }

    /** Reports an event on the day as it stands. */
    public Answer report(String keys) {
        return post("/api/events", "{'version': " + version() + ", " + keys + "}");
    }

    /** Runs a search to its end, and gives the id of the plan that it recommends. */
    public String recommended() throws InterruptedException {
        JsonNode search =
                post("/api/search", "{'version': " + version() + "}").json().get("search");
        while (search.get("running").asBoolean()) {
            Thread.sleep(20);
            search = state().get("search");
        }
        assertThat(search.has("recommended")).as(search.toString()).isTrue();
        return search.get("recommended").asText();
    }
}
