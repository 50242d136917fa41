package io.tailswap.internal.tasks.trial;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.tasks.trial.Target.Reading;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the arguments of an external command, and the handling of its output and exit status. */
@DisabledOnOs(OS.WINDOWS)
class CommandTargetTest {
    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("rate", Parameter.Type.REAL, 0, 1, 0, false),
            new Parameter("on", Parameter.Type.BOOLEAN, 0, 1, 0, false));

    private final Path temp;

    CommandTargetTest(@TempDir Path temp) {
        this.temp = temp;
    }

    @Test
    void argumentsArriveAsTheyAreButForPlaceholders() throws IOException {
        Reading reading = read(
                30,
                "sh",
                "-c",
                "printf '%s\\n' \"$@\" > given; echo total_cost=1",
                "sh",
                "--rate={rate}",
                "{on}",
                "{seed}",
                "two words; $HOME *",
                "{other}");

        assertThat(reading.failure()).isEmpty();
        assertThat(Files.readAllLines(temp.resolve("given")))
                .containsExactly("--rate=0.00001", "true", "7", "two words; $HOME *", "{other}");
    }

    @Test
    void theLastLineForAnOutputCounts() {
        assertThat(read(30, "printf", "total_cost=9\\n Total cost: -2.5e1\\r\\nsubtotal_cost=3\\n")
                        .outputs())
                .containsExactly(-25);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            echo total_cost=1; echo oh dear >&2; exit 3 | Exit status 3: oh dear
            cat                                         | no line such as total_cost=1.5
            echo total_cost=1; echo total_cost=nan      | "nan" for total_cost
            echo total_cost=1,5                         | "1,5" for total_cost
            echo total_cost=1e999                       | "1e999" for total_cost
            """)
    void aBadRunFailsWithItsCause(String script, String cause) {
        Reading reading = read(30, "sh", "-c", script);

        assertThat(reading.outputs()).isEmpty();
        assertThat(reading.failure()).contains(cause);
    }

    @Test
    void aMissingProgramIsAFailure() {
        assertThat(read(30, "./missing").failure()).contains("missing");
    }

    @Test
    void theTimeLimitEndsGrandchildrenToo() throws Exception {
        Reading reading = read(1, "sh", "-c", "(while :; do echo >> beats; sleep 0.05; done & wait) & wait");
        Thread.sleep(100);
        long beats = Files.size(temp.resolve("beats"));
        Thread.sleep(300);

        assertThat(reading.failure()).contains("time limit of 1 s");
        assertThat(temp.resolve("beats")).hasSize(beats);
    }

    private Reading read(int seconds, String... arguments) {
        return new CommandTarget(
                        List.of(arguments),
                        temp.toString(),
                        Duration.ofSeconds(seconds),
                        PARAMETERS,
                        List.of("total_cost"))
                .read(new Target.Job(new double[] {0.00001, 1}, 7, 0));
    }
}
