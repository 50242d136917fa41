package io.tailswap.deploy.hadoop;

import io.tailswap.deploy.LocalCluster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A day and a campaign in a local folder, and the results that they give there on a thread pool. */
record Examples(Path folder) {
    static final List<Object> RECOVER = List.of("recover", "--max-plans", 2, "--budget", 600, "--replications", 100);

    private static final String STUDY = """
            scenarios: [tiny, {aircraft: 4, disruption: grounding}]
            max_plans: 1
            searches: [{search: strong, budget: 1000}]
            replications: 100
            macro_replications: 30
            """;

    /** Puts the day at {@code uri}/tiny, and the campaign at {@code uri}/study.yaml. */
    static Examples uploadedTo(RemoteFiles files, String uri, Path folder) throws IOException {
        Path inputs = Files.createDirectories(folder.resolve("inputs"));
        Path day = Files.createDirectory(inputs.resolve("tiny"));
        for (String name : List.of("scenario.yaml", "flights.csv")) {
            Files.copy(LocalCluster.CHECKOUT.resolve("examples/tiny").resolve(name), day.resolve(name));
        }
        Files.writeString(inputs.resolve("study.yaml"), STUDY);
        files.upload(inputs, uri);
        return new Examples(folder);
    }

    void assertRecovered(RemoteFiles files, String uri) throws IOException, InterruptedException {
        files.assertSameAs(
                resultsOf(RECOVER, "tiny"), uri, List.of("plans.csv", "summary.csv", "changes.csv", "report.html"));
    }

    void assertStudied(RemoteFiles files, String uri) throws IOException, InterruptedException {
        files.assertSameAs(
                resultsOf(List.of("campaign"), "study.yaml"), uri, List.of("runs.csv", "summary.csv", "report.html"));
    }

    private Path resultsOf(List<Object> command, String input) throws IOException, InterruptedException {
        Path out = folder.resolve("results-of-" + input);
        if (!Files.exists(out)) {
            new LocalCluster(folder)
                    .withoutSpark(command, folder.resolve("inputs").resolve(input), "--out", out)
                    .ends(0);
        }
        return out;
    }
}
