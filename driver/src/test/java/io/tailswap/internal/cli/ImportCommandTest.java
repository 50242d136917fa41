package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.scenario.Movement;
import io.tailswap.internal.model.scenario.Traffic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
    private static final Path EXAMPLES = RealData.checkout().resolve("examples/imports");
    private static final Path OURS = EXAMPLES.resolve("ts.ssim");
    private static final Path THEIRS = EXAMPLES.resolve("zz.ssim");

    @Test
    void anImportPassesCheckAndIsNotOverwrittenUnasked(@TempDir Path out) {
        List<Object> command = List.of("import", "roadef", EXAMPLES.resolve("roadef"), "--out", out);

        assertThat(Invocation.done(command).out()).contains("4 aircraft, 7 flights", "1 dropped: a trip by bus");
        assertThat(out.resolve("import.csv")).content().contains("F90/04,dropped");
        assertThat(Invocation.done("check", out).err()).isEmpty();
        assertThat(Invocation.of(command).err()).contains("--force");
    }

    @Test
    void anInstanceIsNeverOverwrittenByItsScenario(@TempDir Path instance) throws IOException {
        copyInstance(instance);

        assertThat(Invocation.of("import", "roadef", instance, "--out", instance, "--force")
                        .status())
                .isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(instance.resolve("flights.csv")).hasSameBinaryContentAs(EXAMPLES.resolve("roadef/flights.csv"));
    }

    @Test
    void trafficIsAddedInPlaceOnceAndNothingElseChanges(@TempDir Path temp) throws IOException {
        Path day = temp.resolve("day");
        Invocation.done(ssim(OURS, day));
        String settings = "# Mine\n" + Files.readString(day.resolve("scenario.yaml"));
        Files.writeString(day.resolve("scenario.yaml"), settings);
        Path rival = Files.writeString(
                temp.resolve("yy.ssim"), Files.readString(THEIRS).replace("ZZ", "YY"));

        assertThat(Invocation.done(ssim(OURS, day), "--as-traffic").out()).contains("Added 0", "own flights");
        assertThat(Invocation.done(ssim(THEIRS, day), "--as-traffic").out()).contains("Added 2");
        assertThat(Invocation.done(ssim(THEIRS, day), "--as-traffic").out()).contains("Added 0", "added before");
        // Another airline in the same minutes is more traffic.
        assertThat(Invocation.done(ssim(rival, day), "--as-traffic").out()).contains("Added 2");
        assertThat(ScenarioReader.read(day).scenario().traffic()).hasSize(4);
        assertThat(day.resolve("scenario.yaml")).hasContent(settings);

        Files.delete(day.resolve("traffic.csv"));
        assertThat(Invocation.done(ssim(THEIRS, day), "--as-traffic").out()).contains("Added 2");
    }

    @Test
    void trafficIsAddedToACopyOfANamedScenario(@TempDir Path temp) {
        Path day = temp.resolve("day");
        Path busy = temp.resolve("busy");
        Invocation.done(ssim(OURS, day));
        assertThat(Invocation.of(ssim(THEIRS, busy), "--as-traffic").err()).contains("--scenario");
        Invocation.done(ssim(THEIRS, busy), "--as-traffic", "--scenario", day);

        assertThat(day.resolve("traffic.csv")).doesNotExist();
        assertThat(ScenarioReader.read(busy).scenario().traffic())
                .containsExactly(
                        new Traffic("BHX", Movement.DEPARTURE, Instant.parse("2026-05-04T05:00:00Z")),
                        new Traffic("BHX", Movement.ARRIVAL, Instant.parse("2026-05-04T09:40:00Z")));
        assertThat(Invocation.done(ssim(THEIRS, busy), "--as-traffic").out()).contains("Added 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            traffic.tsv | airport,movement,time      | BHX,arrival,2026-05-04T09:00Z
            traffic.csv | airport,movement,time      | XXX,arrival,2026-05-04T09:00Z
            traffic.csv | airport,movement,time,note | BHX,arrival,2026-05-04T09:00Z,mine
            """)
    void trafficThatCannotBeRewrittenWithoutLossIsLeftAlone(String file, String header, String row, @TempDir Path day)
            throws IOException {
        Invocation.done(ssim(OURS, day));
        Files.writeString(day.resolve(file), header + "\n" + row);

        assertThat(Invocation.of(ssim(THEIRS, day), "--as-traffic").err()).contains("without loss");
        assertThat(day.resolve(file)).hasContent(header + "\n" + row);
    }

    @Property(tries = 150, seed = "6", shrinking = ShrinkingMode.OFF)
    void aMangledFileIsImportedOrRefusedButNeverCrashes(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Path temp = Files.createTempDirectory("mangled");
        try {
            Path out = temp.resolve("out");
            List<Path> files = copyInstance(temp);
            Path schedule = Files.copy(OURS, temp.resolve("ts.ssim"));
            boolean isSsim = random.nextBoolean();
            mangle(isSsim ? schedule : files.get(random.nextInt(files.size())), random);
            Invocation run =
                    Invocation.of(isSsim ? ssim(schedule, out) : List.of("import", "roadef", temp, "--out", out));

            assertThat(run.status()).as(run.err()).isIn(ExitStatus.DONE, ExitStatus.BAD_INPUT);
            assertThat(run.err()).doesNotContain("Exception");
            assertThat(Files.exists(out)).isEqualTo(run.status() == ExitStatus.DONE);
        } finally {
            Location.of(temp).delete();
        }
    }

    /** Cuts the file short, removes or repeats a stretch, or overwrites a few characters. */
    private static void mangle(Path file, Random random) throws IOException {
        StringBuilder text = new StringBuilder(Files.readString(file));
        String alphabet = "0123456789 0123456789AX+-#%/:\n\0\u00e9";
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(30));
        switch (random.nextInt(6)) {
            case 0 -> text.setLength(from);
            case 1 -> text.delete(from, to);
            case 2 -> text.insert(from, text.substring(from, to));
            default ->
                random.ints(1 + random.nextInt(3), 0, text.length())
                        .forEach(at -> text.setCharAt(at, alphabet.charAt(random.nextInt(alphabet.length()))));
        }
        Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    }

    private static List<Path> copyInstance(Path folder) throws IOException {
        List<Path> copies = new ArrayList<>();
        try (Stream<Path> files = Files.list(EXAMPLES.resolve("roadef"))) {
            for (Path file : files.sorted().toList()) {
                copies.add(Files.copy(file, folder.resolve(file.getFileName())));
            }
        }
        return copies;
    }

    private static List<Object> ssim(Path file, Path out) {
        return List.of("import", "ssim", file, "--date", "2026-05-04", "--out", out);
    }
}
