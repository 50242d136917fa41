package io.tailswap.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A script that reads the release's results still finds every file, column and key. */
class ReleasedResultsTest {
    @Test
    void everyCommandStillWritesItsFilesColumnsAndKeys(@TempDir Path temp) throws IOException {
        Path inputs = temp.resolve("inputs");
        Path results = temp.resolve("results");
        Release.copyFilesTo(inputs);
        for (String line : Release.lines("command-lines.txt")) {
            Invocation.done(Stream.of(line.split(" "))
                    .map(word -> resolved(word, inputs, results))
                    .toList());
        }
        Set<String> today = new TreeSet<>();
        try (Stream<Path> paths = Files.walk(results)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String name = results.relativize(file).toString().replaceAll("part-.*\\.parquet", "*.parquet");
                today.add(name);
                namesIn(file).forEach(part -> today.add(name + " " + part));
            }
        }
        Release.assertKept("results.txt", today);
        assertThat(today)
                .filteredOn(line -> line.endsWith("/run.json model_version"))
                .as("the commands that simulate record the model's version")
                .map(line -> line.substring(0, line.indexOf('/')))
                .containsExactly("backtest", "evaluate", "hold", "improve", "monitor-power", "recover");
    }

    private static Object resolved(String word, Path inputs, Path results) {
        if (word.startsWith("examples/")) {
            return Release.CHECKOUT.resolve(word);
        }
        if (word.startsWith("files/")) {
            return inputs.resolve(word.substring("files/".length()));
        }
        return word.startsWith("out/") ? results.resolve(word.substring("out/".length())) : word;
    }

    private static List<String> namesIn(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (name.endsWith(".csv")) {
            return List.of(Files.readAllLines(file).get(0).split(","));
        }
        if (name.endsWith(".parquet")) {
            try (ParquetFileReader reader = ParquetFileReader.open(new LocalInputFile(file))) {
                return reader.getFileMetaData().getSchema().getFields().stream()
                        .map(Type::getName)
                        .toList();
            }
        }
        return name.equals("run.json") ? keys("", new ObjectMapper().readTree(file.toFile())) : List.of();
    }

    /** As dotted paths, with a star for a plan's name. Keys that vary from run to run are left out. */
    private static List<String> keys(String path, JsonNode node) {
        List<String> keys = new ArrayList<>();
        if (node.isArray()) {
            node.forEach(item -> keys.addAll(keys(path, item)));
        } else if (!path.equals("checksums.") && !path.endsWith(".iterations.")) {
            node.properties().forEach(entry -> {
                String key = path + (path.equals("searches.") ? "*" : entry.getKey());
                keys.add(key);
                keys.addAll(keys(key + ".", entry.getValue()));
            });
        }
        return keys;
    }
}
