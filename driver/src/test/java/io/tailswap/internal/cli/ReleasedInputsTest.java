package io.tailswap.internal.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import io.tailswap.internal.data.scenarios.FlownTable;
import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.release.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input files that were written for the release are still read whole. */
class ReleasedInputsTest {
    @TempDir
    private Path files;

    @BeforeEach
    void copyFiles() throws IOException {
        Release.copyFilesTo(files);
    }

    /** The released scenario has every table, column, key and kind of disruption. */
    @Test
    void everyKeyAndColumnOfAScenarioAndItsPlansIsKnown() {
        Invocation check = check();
        assertThat(check.out()).contains("Aircraft: 4", "disruptions: 6");
        assertThat(check.err()).doesNotContain("not known", "ignored");
    }

    /** A file that is no longer read would be passed over in silence, so each is spoilt in turn. */
    @Test
    void everyTableOfAScenarioIsRead() throws IOException {
        try (Stream<Path> tables = Files.list(files.resolve("scenario"))) {
            for (Path table : tables.toList()) {
                String text = Files.readString(table);
                Files.writeString(table, "nonsense\n");
                assertThat(Invocation.of("check", files.resolve("scenario")).err())
                        .contains(table.getFileName().toString());
                Files.writeString(table, text);
            }
        }
    }

    @Test
    void everyOtherNameOfAColumnGivesTheSameResult() throws IOException {
        Map<String, List<List<String>>> columnsByTable = Release.lines("column-names.txt").stream()
                .map(line -> List.of(line.split(" ")))
                .collect(groupingBy(words -> words.get(0), mapping(words -> words.subList(1, words.size()), toList())));
        for (Map.Entry<String, List<List<String>>> table : columnsByTable.entrySet()) {
            tryOtherNames(table.getKey(), table.getValue());
        }
    }

    /** Each column is a list of its names. All columns are renamed at once, since some commands are slow. */
    private void tryOtherNames(String table, List<List<String>> columns) throws IOException {
        Path file = files.resolve(table);
        List<String> lines = Files.readAllLines(file);
        List<String> header = List.of(lines.get(0).split(","));
        String expected = resultOfReading(table);
        int mostNames = columns.stream().mapToInt(List::size).max().orElseThrow();
        for (int choice = 1; choice < mostNames; choice++) {
            List<String> renamed = new ArrayList<>(header);
            for (List<String> names : columns) {
                renamed.set(header.indexOf(names.get(0)), names.get(choice % names.size()));
            }
            Files.writeString(file, String.join(",", renamed) + "\n");
            Files.write(file, lines.subList(1, lines.size()), StandardOpenOption.APPEND);
            assertThat(resultOfReading(table)).as("%s with %s", table, renamed).isEqualTo(expected);
        }
        Files.write(file, lines);
    }

    private String resultOfReading(String table) throws IOException {
        return switch (table) {
            case "records.csv" -> pastFlights(files.resolve(table));
            case "on-time.csv", "fleet.csv" -> importedFlights();
            default -> check().toString();
        };
    }

    /** As fit reads them. The command itself would start Spark each time. */
    private static String pastFlights(Path table) throws IOException {
        StringBuilder rows = new StringBuilder();
        FlownTable.forEach(
                InputFile.holding(table, Files.readAllBytes(table)),
                Conventions.in(ZoneOffset.UTC),
                rows::append,
                rows::append);
        return rows.toString();
    }

    private String importedFlights() throws IOException {
        Invocation.done(
                List.of("import", "bts", files.resolve("on-time.csv"), "--fleet", files.resolve("fleet.csv")),
                List.of("--carrier", "ZZ", "--date", "2026-03-08", "--force", "--out", files.resolve("out")));
        return Files.readString(files.resolve("out/flights.csv"));
    }

    private Invocation check() {
        return Invocation.done("check", files.resolve("scenario"), "--plans", files.resolve("run/plans.csv"));
    }
}
