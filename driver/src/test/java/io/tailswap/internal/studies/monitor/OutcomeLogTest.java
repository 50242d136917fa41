package io.tailswap.internal.studies.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.recovery.results.Measure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutcomeLogTest {
    private static final int EACH = 40;

    @TempDir
    Path temp;

    /** A process that appends from two threads while a third reads, and prints each entry once it is safe. */
    static final class Writer {
        private Writer() {}

        public static void main(String[] args) throws IOException {
            Path log = Path.of(args[0]);
            int count = Integer.parseInt(args[2]);
            System.out.println("ready");
            System.in.readAllBytes();
            for (String thread : List.of("a", "b")) {
                new Thread(() -> IntStream.range(0, count)
                                .forEach(i -> System.out.println(
                                        append(log, args[1] + thread + i).run())))
                        .start();
            }
            IntStream.range(0, EACH).filter(i -> Files.exists(log)).forEach(i -> OutcomeLog.read(log));
        }
    }

    @Test
    @Timeout(120)
    void writersAtOnceLoseNoEntryEvenIfOneIsKilled() throws IOException, InterruptedException {
        Path log = temp.resolve("new folder/log.csv");
        List<Process> writers = List.of(start(log, "x", EACH), start(log, "y", EACH), start(log, "z", 10_000));
        List<String> acknowledged = new ArrayList<>();
        try {
            for (Process writer : writers) {
                assertThat(writer.inputReader().readLine()).isEqualTo("ready");
            }
            for (Process writer : writers) {
                writer.getOutputStream().close();
            }
            BufferedReader doomed = writers.get(2).inputReader();
            doomed.lines().limit(EACH).forEach(acknowledged::add);
            writers.get(2).destroyForcibly().waitFor();
            for (Process writer : writers.subList(0, 2)) {
                writer.inputReader().lines().forEach(acknowledged::add);
                assertThat(writer.waitFor()).isZero();
            }
        } finally {
            writers.forEach(Process::destroyForcibly);
        }
        append(log, "last");

        List<Outcome> outcomes = OutcomeLog.read(log).outcomes();
        assertThat(acknowledged).hasSize(5 * EACH);
        assertThat(outcomes).extracting(Outcome::run).doesNotHaveDuplicates().containsAll(acknowledged);
        // Each writer saw all earlier entries, so no two entries share a draw.
        assertThat(outcomes)
                .extracting(Outcome::replications)
                .isEqualTo(IntStream.rangeClosed(1, outcomes.size()).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 7})
    void aCrashAtAnyByteLosesOnlyTheRowBeingWritten(int zeros) throws IOException {
        Path log = temp.resolve("log.csv");
        List<Outcome> written = new ArrayList<>();
        List<Long> ends = new ArrayList<>();
        for (String run : List.of("monday", "Zürich, \"late\"")) {
            written.add(append(log, run));
            ends.add(Files.size(log) - 1);
        }
        byte[] bytes = Files.readAllBytes(log);
        for (int length = 0; length <= bytes.length; length++) {
            Files.write(log, Arrays.copyOf(Arrays.copyOf(bytes, length), length + zeros));
            int cut = length;
            List<Outcome> kept = new ArrayList<>(written.subList(
                    0, (int) ends.stream().filter(end -> end <= cut).count()));
            assertThat(OutcomeLog.read(log).outcomes()).as("cut at %s", cut).isEqualTo(kept);

            kept.add(append(log, "next"));
            assertThat(OutcomeLog.read(log)).as("cut at %s", cut).isEqualTo(new OutcomeLog.Contents(kept, List.of()));
        }
    }

    @Test
    void warnsOfAnUnfinishedLine() throws IOException {
        Path log = temp.resolve("log.csv");
        append(log, "monday");
        Files.writeString(log, Files.readString(log) + "tuesday,1,cost,5,0.1");
        assertThat(OutcomeLog.read(log).warnings()).singleElement().asString().contains("tuesday", "unfinished");
    }

    @Test
    void addsToALogThatASpreadsheetSavedInTheSameLayout() throws IOException {
        Path log = temp.resolve("log.csv");
        Outcome first = append(log, "=monday");
        Files.writeString(log, "\uFEFF" + Files.readString(log).strip().replace("\n", "\r\n"));
        Outcome second = append(log, "tuesday");
        assertThat(OutcomeLog.read(log).outcomes()).containsExactly(first, second);
    }

    @Test
    void readsOtherLayoutsButDoesNotAddToThem() throws IOException {
        Path log = temp.resolve("log.csv");
        Outcome first = append(log, "Zürich");
        String text = Files.readString(log);
        for (byte[] saved : List.of(
                text.replace(',', ';').replace('.', ',').getBytes(StandardCharsets.UTF_8),
                text.replace(',', '\t').getBytes(StandardCharsets.UTF_16),
                text.getBytes(StandardCharsets.ISO_8859_1))) {
            Files.write(log, saved);
            assertThat(OutcomeLog.read(log).outcomes()).containsExactly(first);
            assertThatThrownBy(() -> append(log, "tuesday")).hasMessageContaining("another layout");
            assertThat(log).hasBinaryContent(saved);
        }
    }

    @Test
    void leavesAloneANewerLogADamagedOneAndAnyOtherFile() throws IOException {
        Path log = temp.resolve("log.csv");
        append(log, "monday");
        String text = Files.readString(log);
        Map<String, String> faults = Map.of(
                text.replace(",1\n", ",2\n"),
                "Upgrade Tailswap",
                text.replace("0.125", "1.125"),
                "line 2: u",
                "my notes",
                "is not a header");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Files.writeString(log, fault.getKey());
            assertThatThrownBy(() -> append(log, "tuesday"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(fault.getValue());
            assertThat(log).hasContent(fault.getKey());
        }
    }

    /** The entry's number goes in the column of replications. */
    private static Outcome append(Path log, String run) {
        try {
            List<Outcome> all = OutcomeLog.append(
                            log,
                            earlier ->
                                    new Outcome(run, "1", Measure.COST, 1234.5, 0.125, earlier + 1, "f0123456789ab", 2))
                    .outcomes();
            return all.get(all.size() - 1);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Process start(Path log, String name, int count) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Writer.class.getName(),
                        log.toString(),
                        name,
                        String.valueOf(count))
                .redirectErrorStream(true)
                .start();
    }
}
