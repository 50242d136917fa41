package io.tailswap.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Reads the CSV files of results and references, whose cells hold no commas or quotes. */
final class SimpleCsv {
    private SimpleCsv() {}

    /** The cells of each row by heading. */
    static List<Function<String, String>> of(Path file) throws IOException {
        List<List<String>> lines = Files.readAllLines(file).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return lines.stream()
                .skip(1)
                .<Function<String, String>>map(
                        cells -> heading -> cells.get(lines.get(0).indexOf(heading)))
                .toList();
    }
}
