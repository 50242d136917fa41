package io.tailswap.internal.cli;

import static io.tailswap.internal.fixture.Timetable.period;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.data.scenarios.ScenarioWriter;
import io.tailswap.internal.fixture.Timetable;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.model.scenario.ScenarioBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code recover} on a small day, and reads its advice. */
abstract class AdviceRun {
    @TempDir
    Path folder;

    static ScenarioBuilder day(String now, String... rotations) {
        return Scenario.builder("advice", period(now, "24:00"))
                .flights(Timetable.of(rotations).build().flights());
    }

    Invocation recover(ScenarioBuilder day, String... options) {
        ScenarioWriter.write(day.build(), scenario());
        List<String> budget = List.of(options).contains("--budget") ? List.of() : List.of("--budget", "3000");
        return Invocation.done(
                "recover",
                scenario(),
                List.of(options),
                budget,
                "--master",
                "none",
                "--max-plans",
                "2",
                "--out",
                results(),
                "--force");
    }

    Path scenario() {
        return folder.resolve("day");
    }

    Path results() {
        return folder.resolve("results");
    }

    String recommended() throws IOException {
        return new ObjectMapper()
                .readTree(results().resolve("run.json").toFile())
                .at("/recommendation/plan")
                .asText();
    }

    List<String> advice() throws IOException {
        return changesOf(recommended()).stream()
                .map(row -> row.get("instruction"))
                .toList();
    }

    List<Map<String, String>> changesOf(String plan) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                Files.readString(results().resolve("changes.csv")),
                CSVFormat.DEFAULT.builder().setHeader().get())) {
            return parser.stream()
                    .map(CSVRecord::toMap)
                    .filter(row -> row.get("plan").equals(plan))
                    .toList();
        }
    }

    List<String> waived(String plan) throws IOException {
        return Stream.of(SmallDay.summary(results()).get(plan).get("waived").split(" "))
                .filter(rule -> !rule.isEmpty())
                .toList();
    }

    double figure(String plan, String column) throws IOException {
        return SmallDay.figure(results(), plan, column);
    }
}
