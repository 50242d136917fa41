package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.fixture.RealData;
import io.tailswap.internal.model.plan.NamedPlan;
import io.tailswap.internal.model.plan.Plan;
import io.tailswap.internal.model.rules.Schedule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a file is corrupted, reading it gives a result or an error message. */
class MangledInputTest {
    private static final int TRIES = 60;
    private static final List<String> INSERTS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            "-",
            ".",
            ":",
            "[",
            "{",
            "&a ",
            "*a",
            "<<: ",
            "!!",
            "9",
            "1e999",
            "99999999999999999999",
            "\uFEFF",
            "é",
            "+1",
            "/",
            " ",
            "#",
            "%s");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aMangledScenarioNeverGivesAStackTrace(Form form) throws IOException {
        form.save(RealData.checkout().resolve("examples/tiny"), folder);
        Files.writeString(folder.resolve("airports.csv"), "airport;turn_mean;runways\nBHX;30,5;2\nEDI;31;1\n");
        Random random = new Random(form.name().hashCode());
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                mangle(file, random, TRIES / 3, () -> ScenarioReader.read(folder));
            }
        }
    }

    @Test
    void mangledPlansNeverGiveAStackTrace() throws IOException {
        Schedule schedule = new Schedule(ScenarioReader.read(RealData.checkout().resolve("examples/tiny"))
                .scenario());
        Path file = folder.resolve("plans.csv");
        PlansWriter.write(file, schedule, List.of(new NamedPlan("1", Plan.noAction(schedule))));

        mangle(file, new Random(1), 5 * TRIES, () -> PlansReader.read(file, schedule));
    }

    private static void mangle(Path file, Random random, int tries, Runnable read) throws IOException {
        byte[] clean = Files.readAllBytes(file);
        for (int attempt = 0; attempt < tries; attempt++) {
            StringBuilder bytes = new StringBuilder(new String(clean, StandardCharsets.ISO_8859_1));
            for (int edits = 1 + random.nextInt(3); edits > 0 && !bytes.isEmpty(); edits--) {
                edit(bytes, random);
            }
            Files.writeString(file, bytes, StandardCharsets.ISO_8859_1);
            Throwable thrown = catchThrowable(read::run);
            if (thrown != null) {
                assertThat(thrown)
                        .as("%s, attempt %s", file.getFileName(), attempt)
                        .isInstanceOf(InputException.class);
            }
        }
        Files.write(file, clean);
    }

    private static void edit(StringBuilder bytes, Random random) {
        int at = random.nextInt(bytes.length());
        int end = Math.min(bytes.length(), at + 1 + random.nextInt(20));
        byte[] insert = INSERTS.get(random.nextInt(INSERTS.size())).getBytes(StandardCharsets.UTF_8);
        switch (random.nextInt(8)) {
            case 0 -> bytes.setLength(at);
            case 1 -> bytes.delete(at, end);
            case 2 -> bytes.insert(at, bytes.substring(at, end));
            case 3, 4 -> bytes.setCharAt(at, (char) random.nextInt(256));
            default -> bytes.insert(at, new String(insert, StandardCharsets.ISO_8859_1));
        }
    }
}
