package io.tailswap.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spark's own record of one application, which can be read while it grows. */
public record EventLog(Path folder) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** One attempt at a task. The outcome is Spark's word, such as {@code Success} or {@code ExecutorLostFailure}. */
    record Attempt(String executor, String outcome) {}

    /** The options with which spark-submit writes it, once both executors are there. */
    public List<String> options() throws IOException {
        return Stream.of(
                        "spark.eventLog.enabled=true",
                        "spark.eventLog.dir=" + Files.createDirectories(folder).toUri(),
                        "spark.eventLog.compress=false",
                        "spark.eventLog.rolling.enabled=false",
                        "spark.eventLog.buffer.kb=1",
                        "spark.cores.max=2",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.scheduler.maxRegisteredResourcesWaitingTime=120s")
                .map(setting -> "--conf=" + setting)
                .toList();
    }

    /** In the order in which they ended. */
    List<Attempt> attempts() throws IOException {
        List<Attempt> attempts = new ArrayList<>();
        for (String line : wholeLines()) {
            if (line.startsWith("{\"Event\":\"SparkListenerTaskEnd\"")) {
                JsonNode event = JSON.readTree(line);
                attempts.add(new Attempt(
                        event.at("/Task Info/Executor ID").asText(),
                        event.at("/Task End Reason/Reason").asText()));
            }
        }
        return attempts;
    }

    public Set<String> executorsThatFinishedTasks() throws IOException {
        return attempts().stream()
                .filter(attempt -> attempt.outcome().equals("Success"))
                .map(Attempt::executor)
                .collect(Collectors.toSet());
    }

    private List<String> wholeLines() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            Optional<Path> file = files.filter(
                            path -> path.getFileName().toString().startsWith("app"))
                    .findFirst();
            String text = file.isPresent() ? Files.readString(file.get()) : "";
            return text.substring(0, text.lastIndexOf('\n') + 1).lines().toList();
        }
    }
}
