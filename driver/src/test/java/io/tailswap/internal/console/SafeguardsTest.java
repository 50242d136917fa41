package io.tailswap.internal.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.cli.ConsoleClient;
import io.tailswap.internal.cli.ServedDay;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the console refuses, and that a refusal changes nothing. */
class SafeguardsTest {
    private static final String GROUNDING =
            "{\"version\": 0, \"type\": \"ground\", \"aircraft\": \"A1\", \"ready\": \"09:00\"}";

    @TempDir
    static Path temp;

    private static ServedDay served;
    private static ConsoleClient client;

    @BeforeAll
    static void serve() throws IOException {
        served = new ServedDay(temp);
        client = served.client();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        served.close();
    }

    @AfterEach
    void nothingHasChanged() throws IOException {
        assertThat(client.version()).isZero();
        assertThat(client.state().has("search")).isFalse();
        assertThat(Files.readAllLines(temp.resolve(Journal.FILE))).hasSize(1);
    }

    @Test
    void theAddressIsTheLoopbacksAndEndsInALongTokenOfItsOwn() {
        assertThat(served.address())
                .matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}")
                .doesNotContain(new Safeguards().token());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/state",
                "/api/day",
                "/api/plans/in-force",
                "/api/plans/in-force/plans.csv",
                "/api/events",
                "/api/search",
                "/api/stop",
                "/api/price"
            })
    void everyCallNeedsTheTokenInItsHeader(String path) {
        for (HttpRequest.Builder request : List.of(
                client.request(path),
                client.request(path + "?token=" + client.token()),
                client.request(path).header("Cookie", "token=" + client.token()),
                client.request(path)
                        .header("Authorization", "Bearer " + client.token().substring(1)))) {
            assertThat(client.send(request).status()).isEqualTo(401);
            assertThat(client.send(request.POST(HttpRequest.BodyPublishers.ofString(GROUNDING)))
                            .status())
                    .isEqualTo(401);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:PORT,,200",
        "[::1]:PORT,,200",
        "127.0.0.1:PORT,http://127.0.0.1:PORT,200",
        "other.invalid:PORT,,403",
        "localhost.other.invalid,,403",
        "127.0.0.1:PORT,http://other.invalid,403",
        "127.0.0.1:PORT,http://127.0.0.1:1,403",
        "127.0.0.1:PORT,null,403"
    })
    void theHostMustBeTheLoopbackAndTheOriginMustEqualIt(String host, String origin, int status) throws IOException {
        try (Socket socket = new Socket("127.0.0.1", client.port())) {
            String request =
                    "GET /api/state HTTP/1.1\r\nHost: " + host + (origin == null ? "" : "\r\nOrigin: " + origin)
                            + "\r\nAuthorization: Bearer " + client.token() + "\r\n\r\n";
            socket.getOutputStream()
                    .write(request.replace("PORT", String.valueOf(client.port()))
                            .getBytes(StandardCharsets.US_ASCII));

            assertThat(new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
                            .readLine())
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void noAnswerSetsACookieOrLetsAnotherOriginIn() {
        ConsoleClient.Answer page = client.send(client.request("/"));
        ConsoleClient.Answer preflight = client.send(client.request("/api/events")
                .header("Origin", "http://other.invalid")
                .method("OPTIONS", HttpRequest.BodyPublishers.noBody()));

        assertThat(preflight.status()).isEqualTo(403);
        assertThat(page.text())
                .contains("default-src 'none'", "connect-src 'self'")
                .doesNotContain(client.token(), "TS1");
        for (ConsoleClient.Answer answer :
                List.of(page, preflight, client.get("/api/state"), client.get("/api/plans/in-force/changes.csv"))) {
            assertThat(answer.headers().map().keySet())
                    .noneMatch(name -> name.matches("(?i)set-cookie|access-control-.*"));
            assertThat(answer.headers().allValues("X-Content-Type-Options")).containsExactly("nosniff");
            assertThat(answer.headers().firstValue("Content-Security-Policy").orElseThrow())
                    .contains("frame-ancestors 'none'");
        }
    }

    @Test
    void aBodyHasACap() {
        ConsoleClient.Answer answer =
                client.report("'type': 'messages', 'text': '" + "x".repeat(Safeguards.MOST_BODY_BYTES) + "'");

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.text()).contains("1048576 bytes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/api/events",
                "/api/search",
                "/api/stop",
                "/journal.jsonl",
                "/api/plans/in-force/journal.jsonl",
                "/api/plans/in-force/..%2Fday%2Fflights.csv",
                "/api/plans/..%2Fday/plans.csv"
            })
    void getChangesNothingAndNoRouteTakesAPath(String path) {
        assertThat(client.get(path).status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'type': 'ground', 'aircraft': 'A9', 'ready': '09:00'                  | no aircraft
            'type': 'ground', 'aircraft': 'A1', 'ready': '25:00'                  | is no time
            'type': 'ground', 'aircraft': 'A1', 'ready': '09:00', 'form': '06:00' | is not known here
            'type': 'close', 'airport': 'BHX', 'from': '09:00', 'to': '08:00'     | not after the start
            'type': 'delay', 'flight': 'TS1', 'minutes': -5                       | out of range
            'type': 'delay', 'flight': 'TS1', 'minutes': 5, 'minutes': 6          | not JSON
            'type': 'clock', 'time': '04:00'                                      | already
            'type': 'clock', 'time': '22:00'                                      | No flight
            'type': 'lock', 'flight': 'TS1', 'aircraft': 'A2', 'delay': 2000      | No plan could keep
            'type': 'adopt', 'plan': '7.1'                                        | no plan
            'type': 'undo'                                                        | nothing to undo
            'type': 'explode'                                                     | is not known
            """)
    void aBadEventGetsAClearError(String keys, String error) {
        ConsoleClient.Answer answer = client.report(keys);

        assertThat(answer.status()).isIn(400, 404);
        assertThat(answer.text()).contains(error).doesNotContain("Exception");
    }
}
