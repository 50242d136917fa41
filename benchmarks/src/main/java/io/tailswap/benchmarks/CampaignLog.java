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
 * @param days the tasks that planned a day, in the order in which they ended
 * @param runs the tasks that were macro-replications, in the order in which they ended
 * @param stores the tasks that wrote their results, one for each job
 * @param seconds of the whole process
 */
record CampaignLog(List<Task> days, List<Task> runs, List<Task> stores, double seconds) {
    /** Times in seconds. The task occupies a core from start to end, and computes for part of that time. */
    record Task(double start, double end, double computing) {
        double length() {
            return end - start;
        }
    }

    static CampaignLog read(Path folder, int expectedDays, double seconds) throws IOException {
        Map<Integer, List<Task>> stages = new HashMap<>();
        List<Task> days = new ArrayList<>();
        List<Task> runs = new ArrayList<>();
        List<Task> stores = new ArrayList<>();
        for (JsonNode event : eventsIn(folder)) {
            switch (event.path("Event").asText()) {
                case "SparkListenerStageSubmitted" -> {
                    JsonNode stage = event.path("Stage Info");
                    // Runs come from a list on the driver. Every other job that coalesces starts from files.
                    if (stage.path("RDD Info").findValuesAsText("Name").contains("ParallelCollectionRDD")
                            && stage.path("Stage Name").asText().startsWith("coalesce")) {
                        stages.put(stage.path("Stage ID").asInt(), runs);
                    } else if (stage.path("Stage Name").asText().startsWith("parquet")) {
                        stages.put(stage.path("Stage ID").asInt(), stores);
                    } else if (stage.path("Stage Name").asText().startsWith("collectAsync")) {
                        stages.put(stage.path("Stage ID").asInt(), days);
                    }
                }
                case "SparkListenerTaskEnd" ->
                    stages.getOrDefault(event.path("Stage ID").asInt(), new ArrayList<>())
                            .add(taskOf(event));
                default -> {}
            }
        }
        if (days.size() != expectedDays || runs.isEmpty() || stores.isEmpty()) {
            throw new IOException("%s shows %s planned days of %s, %s runs and %s stores"
                    .formatted(folder, days.size(), expectedDays, runs.size(), stores.size()));
        }
        return new CampaignLog(days, runs, stores, seconds);
    }

    /** From the start of the first day's planning to the end of the last. */
    double planningSeconds() {
        return span(days);
    }

    /** From the start of the first run to the end of the last. */
    double workSeconds() {
        return span(runs);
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

    private static double span(List<Task> tasks) {
        return last(tasks).end() - tasks.stream().mapToDouble(Task::start).min().orElseThrow();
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
