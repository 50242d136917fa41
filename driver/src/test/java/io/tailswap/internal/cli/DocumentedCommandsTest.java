package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each command line that the manual shows, in order, on the shipped examples. */
class DocumentedCommandsTest {
    private static final String LAUNCHER = "./tailswap ";

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/commands.md"})
    void everyCommandRuns(String page, @TempDir Path temp) throws IOException {
        List<String> commands = Files.readAllLines(RealData.checkout().resolve(page)).stream()
                .map(String::strip)
                .filter(line -> line.startsWith(LAUNCHER))
                .toList();
        assertThat(commands).isNotEmpty();
        for (String command : commands) {
            Invocation invocation = Invocation.done(Stream.of(
                            command.substring(LAUNCHER.length()).split(" +"))
                    .map(word ->
                            word.startsWith("examples/") ? RealData.checkout().resolve(word) : word)
                    .map(word -> word.toString().startsWith("out/") ? temp.resolve(word.toString()) : word)
                    .toList());
            assertThat(invocation.out()).as(command).isNotBlank();
        }
    }
}
