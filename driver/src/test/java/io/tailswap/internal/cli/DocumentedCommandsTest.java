package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.fixture.RealData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Command;

/** Runs each command line that the manual or the help shows, in order, on the shipped examples. */
class DocumentedCommandsTest {
    private static final String LAUNCHER = "./tailswap ";
    private static final Pattern EXAMPLE = Pattern.compile("(?m)^  (?:source <\\()?tailswap ([^)\\n]+)");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/commands.md"})
    void everyCommandRuns(String page, @TempDir Path temp) throws IOException {
        List<String> commands = Files.readAllLines(RealData.checkout().resolve(page)).stream()
                .map(String::strip)
                .filter(line -> line.startsWith(LAUNCHER))
                .toList();
        assertThat(commands).isNotEmpty();
        commands.forEach(command -> run(command.substring(LAUNCHER.length()), temp));
    }

    @Test
    void everyCommandsHelpHasExamplesThatRun(@TempDir Path temp) {
        Set<String> examples = new LinkedHashSet<>(examplesIn(Invocation.done("--help")));
        for (Class<?> command : Main.class.getAnnotation(Command.class).subcommands()) {
            String name = command.getAnnotation(Command.class).name();
            List<String> shown = examplesIn(Invocation.done("help", name));
            assertThat(shown).as(name).anyMatch(example -> example.startsWith(name));
            examples.addAll(shown);
        }
        // The manual's commands cover Spark, which is slow to start.
        examples.forEach(example -> run(
                example.contains("examples/") && !example.contains("--master") && !example.matches("(import|crews) .*")
                        ? example + " --master none"
                        : example,
                temp));
    }

    private static List<String> examplesIn(Invocation help) {
        return EXAMPLE.matcher(help.out().replaceAll("\\\\\\R", ""))
                .results()
                .map(match -> match.group(1).strip())
                .toList();
    }

    private static void run(String arguments, Path temp) {
        List<Object> words = Stream.of(arguments.split(" +"))
                .<Object>map(word ->
                        word.startsWith("examples/") ? RealData.checkout().resolve(word) : word)
                .map(word -> word.toString().startsWith("out/") ? temp.resolve(word.toString()) : word)
                .toList();
        String out = arguments.startsWith("serve")
                ? addressOf(words, temp)
                : Invocation.done(words).out();
        assertThat(out).as(arguments).isNotBlank();
    }

    private static String addressOf(List<Object> words, Path temp) {
        try (ServedDay served =
                new ServedDay(Stream.concat(words.stream(), Stream.of("--port", 0, "--no-browser", "--state", temp))
                        .map(String::valueOf)
                        .toList())) {
            return served.address();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
