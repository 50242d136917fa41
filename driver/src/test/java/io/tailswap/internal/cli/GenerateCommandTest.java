package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.scenarios.ScenarioReader;
import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandTest {
    private static final Path EXAMPLES = RealData.checkout().resolve("examples");

    private final StringWriter messages = new StringWriter();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"grounding-8", "grounding-125", "weather-125"})
    void anExampleIsWhatItsDocumentedOptionsWrite(String name) throws IOException {
        Matcher row = Pattern.compile("\\| " + name + " \\|.*\\| `(.*)` \\|")
                .matcher(Files.readString(EXAMPLES.resolve("README.md")));
        assertThat(row.find()).isTrue();

        assertThat(generate(row.group(1))).isEqualTo(ExitStatus.DONE);

        assertThat(ScenarioReader.read(EXAMPLES.resolve(name)).checksums())
                .isEqualTo(ScenarioReader.read(folder).checksums());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiny", "grounding-8", "grounding-125", "weather-125"})
    void anExampleDrawsNoWarning(String name) {
        assertThat(ScenarioReader.read(EXAMPLES.resolve(name)).warnings()).isEmpty();
    }

    @Test
    void replacesAScenarioOnlyWhenForced() {
        generate("--aircraft 2");

        assertThat(generate("--aircraft 3")).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(ScenarioReader.read(folder).scenario().fleet()).hasSize(2);
        assertThat(generate("--aircraft 3 --force")).isEqualTo(ExitStatus.DONE);
        assertThat(ScenarioReader.read(folder).scenario().fleet()).hasSize(3);
    }

    @Test
    void refusesAnEmptyFleet() {
        assertThat(generate("--aircraft 0")).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(messages.toString()).contains("Give a number from 1 to 5000");
    }

    private int generate(String options) {
        String[] arguments = Stream.concat(
                        Stream.of("generate", "--out", folder.toString()), Stream.of(options.split(" ")))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(messages), new PrintWriter(messages), arguments);
    }
}
