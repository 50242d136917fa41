package io.tailswap.internal.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tailswap.internal.cli.ConsoleClient;
import io.tailswap.internal.cli.Main;
import io.tailswap.internal.cli.ServedDay;
import io.tailswap.internal.fixture.Timetable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The console keeps what it has acknowledged, and only one decision on each version. */
class JournalTest {
    @TempDir
    Path temp;

    @Test
    void aKilledConsoleStartsAgainWithEveryAcknowledgedEvent() throws Exception {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(ServedDay.wordsFor(temp));
        AtomicInteger acknowledged = new AtomicInteger();
        for (int round = 1; round <= 3; round++) {
            Process process = new ProcessBuilder(words)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try {
                ConsoleClient client = new ConsoleClient(process.inputReader().readLine());
                JsonNode events = client.state().get("events");
                assertThat(events.size()).isBetween(acknowledged.get(), acknowledged.get() + 1);
                events.forEach(event -> assertThat(event.get("text").asText())
                        .isEqualTo("TS1 is " + event.get("number") + " minutes late"));
                acknowledged.set(events.size());
                CompletableFuture<?> reporting = CompletableFuture.runAsync(() -> {
                    while (true) {
                        acknowledged.set(client.report(
                                        "'type': 'delay', 'flight': 'TS1', 'minutes': " + (acknowledged.get() + 1))
                                .json()
                                .get("version")
                                .asInt());
                    }
                });
                while (acknowledged.get() < 5 * round && !reporting.isDone()) {
                    Thread.sleep(7L * round);
                }
                process.destroyForcibly().waitFor();
                assertThatThrownBy(reporting::join).hasCauseInstanceOf(IOException.class);
            } finally {
                process.destroyForcibly();
            }
        }
    }

    @Test
    void aJournalCutAtAnyByteKeepsItsWholeLinesAndTakesMore() throws IOException {
        List<ConsoleEvent> events = List.of(new ConsoleEvent.Messages("MVT\nSI Tromsø"), new ConsoleEvent.Undo(1));
        try (Journal journal = Journal.open(temp, "day")) {
            for (ConsoleEvent event : events) {
                journal.append(event);
            }
        }
        byte[] whole = Files.readAllBytes(temp.resolve(Journal.FILE));
        for (int length = 0; length <= whole.length; length++) {
            Files.write(temp.resolve(Journal.FILE), Arrays.copyOf(whole, length));
            int lines = (int) new String(whole, 0, length, StandardCharsets.UTF_8)
                    .chars()
                    .filter(letter -> letter == '\n')
                    .count();
            List<ConsoleEvent> expected = new ArrayList<>(events.subList(0, Math.max(0, lines - 1)));
            expected.add(new ConsoleEvent.Cancel("TS1"));
            try (Journal journal = Journal.open(temp, "day")) {
                journal.append(new ConsoleEvent.Cancel("TS1"));
            }
            try (Journal journal = Journal.open(temp, "day")) {
                assertThat(journal.events()).isEqualTo(expected);
            }
        }
    }

    @Test
    void everyKindOfEventInFormatOneIsRead() throws IOException {
        Files.writeString(temp.resolve(Journal.FILE), """
                {"format":1,"day":"day"}
                {"type":"clock","time":"2026-05-04T06:00:00Z"}
                {"type":"ground","aircraft":"A1","from":"2026-05-04T06:00:00Z","ready":"2026-05-04T09:00:00Z"}
                {"type":"close","airport":"BHX","from":"2026-05-04T06:00:00Z","to":"2026-05-04T07:00:00Z"}
                {"type":"delay","flight":"TS1","minutes":5}
                {"type":"cancel","flight":"TS1"}
                {"type":"sick","crew":"C1","from":"2026-05-04T06:00:00Z"}
                {"type":"messages","text":"MVT"}
                {"type":"lock","flight":"TS1","aircraft":"A2","delay":5}
                {"type":"adopt","plan":"1","changes":2,"plans":"","rebookings":""}
                {"type":"undo","event":9}
                """);

        try (Journal journal = Journal.open(temp, "day")) {
            assertThat(journal.events())
                    .hasSize(10)
                    .contains(
                            new ConsoleEvent.Lock("TS1", "A2", 5),
                            new ConsoleEvent.Close("BHX", Timetable.at("06:00"), Timetable.at("07:00")));
        }
    }

    @Test
    void aJournalThatIsInUseDamagedNewerOrOfAnotherDayIsRefusedAndKept() throws IOException {
        try (Journal held = Journal.open(temp, "day")) {
            assertThatThrownBy(() -> Journal.open(temp, "day")).hasMessageContaining("Another console");
        }
        assertThatThrownBy(() -> Journal.open(temp, "other")).hasMessageContaining("another scenario");
        for (Map.Entry<String, String> fault : Map.of(
                        "{\"format\":2,\"day\":\"day\"}\n",
                        "newer",
                        "{\"format\":1,\"day\":\"day\"}\n{\"type\":\"cancel\"}\n",
                        "cannot be read")
                .entrySet()) {
            Files.writeString(temp.resolve(Journal.FILE), fault.getKey());

            assertThatThrownBy(() -> Journal.open(temp, "day")).hasMessageContaining(fault.getValue());
            assertThat(temp.resolve(Journal.FILE)).hasContent(fault.getKey());
        }
    }

    @Test
    void ofTwoTabsThatDecideOnOneVersionOnlyOneSucceeds() throws Exception {
        try (ServedDay served = new ServedDay(temp)) {
            ConsoleClient client = served.client();
            for (int version = 0; version < 10; version++) {
                String body = "{'version': " + version + ", 'type': 'delay', 'flight': 'TS1', 'minutes': 10}";
                CompletableFuture<Integer> other = CompletableFuture.supplyAsync(
                        () -> client.post("/api/events", body).status());

                assertThat(List.of(client.post("/api/events", body).status(), other.join()))
                        .containsExactlyInAnyOrder(200, 409);
            }
            String plan = client.recommended();
            client.report("'type': 'cancel', 'flight': 'TS5'").json();

            assertThat(client.post("/api/events", "{'version': 10, 'type': 'adopt', 'plan': '" + plan + "'}")
                            .status())
                    .isEqualTo(409);
            assertThat(client.report("'type': 'adopt', 'plan': '" + plan + "'").status())
                    .isEqualTo(404);
        }
    }

    @Test
    void aRestartGivesTheSameDayAndAnAdoptionThatHasBeenFlownCannotBeUndone() throws Exception {
        JsonNode day;
        try (ServedDay served = new ServedDay(temp)) {
            ConsoleClient client = served.client();
            client.report("'type': 'ground', 'aircraft': 'A1', 'ready': '10:00'")
                    .json();
            client.report("'type': 'adopt', 'plan': '" + client.recommended() + "'")
                    .json();
            client.report("'type': 'clock', 'time': '07:00'").json();
            day = client.get("/api/day").json();
        }
        try (ServedDay served = new ServedDay(temp)) {
            assertThat(served.client().get("/api/day").json()).isEqualTo(day);
            assertThat(served.client().get("/api/plans/adopted/changes.csv").text())
                    .contains("TS1");
            assertThat(served.client().report("'type': 'undo', 'event': 2").text())
                    .contains("TS1", "history");
        }
    }
}
