package io.tailswap.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The times of one campaign, from Spark's event log.
 *
 * @param runs the tasks that were macro-replications, in the order in which they ended
 * @param stores the tasks that wrote their results, one for each job
 * @param seconds of the whole process
 */
record CampaignLog(List<Task> runs, List<Task> stores, double seconds) {
    /** Times in seconds. The task occupies a core from start to end, and computes for part of that time. */
    record Task(double start, double end, double computing) {
        double length() {
            return end - start;
        }
    }

    static CampaignLog read(Path folder, int expectedRuns, double seconds) throws IOException {
        Map<Integer, List<Task>> stages = new HashMap<>();
        List<Task> runs = new ArrayList<>();
        List<Task> stores = new ArrayList<>();
        for (JsonNode event : eventsIn(folder)) {
            switch (event.path("Event").asText()) {
                case "SparkListenerStageSubmitted" -> {
                    JsonNode stage = event.path("Stage Info");
                    // Runs come from a list on the driver. Every other job starts from files.
                    if (stage.path("RDD Info").findValuesAsText("Name").contains("ParallelCollectionRDD")
                            && stage.path("Stage Name").asText().startsWith("coalesce")) {
                        stages.put(stage.path("Stage ID").asInt(), runs);
                    } else if (stage.path("Stage Name").asText().startsWith("parquet")) {
                        stages.put(stage.path("Stage ID").asInt(), stores);
                    }
                }
                case "SparkListenerTaskEnd" ->
                    stages.getOrDefault(event.path("Stage ID").asInt(), new ArrayList<>())
                            .add(taskOf(event));
                default -> {}
            }
        }
        if (runs.size() != expectedRuns || stores.isEmpty()) {
            throw new IOException("%s shows %s runs and %s stores, but %s runs were asked for"
                    .formatted(folder, runs.size(), stores.size(), expectedRuns));
        }
        return new CampaignLog(runs, stores, seconds);
    }

    /** From the start of the first run to the end of the last. */
    double workSeconds() {
        return last(runs).end() - runs.stream().mapToDouble(Task::start).min().orElseThrow();
    }

    /** The second half of the runs. The first half serves as warm-up for the executors' JIT compilers. */
    List<Task> warmRuns() {
        return runs.subList(runs.size() / 2, runs.size());
    }

    /** The time in which the {@link #warmRuns} ended. */
    double warmSeconds() {
        return last(runs).end() - last(runs.subList(0, runs.size() / 2)).end();
    }

    /** The time of the quickest store, because each executor's first store loads Spark SQL and Parquet. */
    double warmStoreSeconds() {
        return stores.stream().mapToDouble(Task::length).min().orElseThrow();
    }

    private static Task last(List<Task> tasks) {
        return tasks.get(tasks.size() - 1);
    }

    private static Task taskOf(JsonNode event) {
        return new Task(
                event.at("/Task Info/Launch Time").asDouble() / 1000,
                event.at("/Task Info/Finish Time").asDouble() / 1000,
                event.at("/Task Metrics/Executor Run Time").asDouble() / 1000);
    }

    private static List<JsonNode> eventsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Path log = files.filter(file -> file.getFileName().toString().startsWith("app-"))
                    .findFirst()
                    .orElseThrow();
            return new ObjectMapper()
                    .readerFor(JsonNode.class)
                    .<JsonNode>readValues(Files.readString(log))
                    .readAll();
        }
    }
}
