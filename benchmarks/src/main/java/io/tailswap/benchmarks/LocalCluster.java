package io.tailswap.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A standalone master and two workers of one core each, run by the scripts of deploy/. */
final class LocalCluster implements AutoCloseable {
    private final Workload workload;
    private final Path folder;
    private final String url;

    LocalCluster(Workload workload) throws IOException, InterruptedException {
        this.workload = workload;
        folder = Files.createTempDirectory(workload.checkout().resolve("benchmarks/target"), "cluster-");
        script("cluster", List.of("start", "--workers", "2", "--cores", "1"));
        url = Files.readString(folder.resolve("url")).strip();
    }

    String url() {
        return url;
    }

    /** Submits a campaign of the default search on one plan of a day. */
    CampaignLog campaign(Path day, int runs, int executors) throws IOException, InterruptedException {
        CampaignLog log = submit(
                "{scenarios: ['%s'], max_plans: 1, macro_replications: %s}".formatted(day.toAbsolutePath(), runs),
                1,
                executors);
        if (log.runs().size() != runs) {
            throw new IOException("Spark's log shows %s runs, but %s were asked for"
                    .formatted(log.runs().size(), runs));
        }
        return log;
    }

    /**
     * Submits a campaign that finds up to five plans of each day, and does next to nothing with them.
     *
     * @param scenarios the items of the campaign's list, in YAML, which make this many {@code days}
     */
    CampaignLog planning(String scenarios, int days, int executors) throws IOException, InterruptedException {
        String study = "{scenarios: [%s], max_plans: 5, searches: [{budget: 10}], macro_replications: 1,"
                + " replications: 10, progress_points: 1}";
        return submit(study.formatted(scenarios), days, executors);
    }

    private CampaignLog submit(String study, int days, int executors) throws IOException, InterruptedException {
        Path home = Files.createTempDirectory(folder, "campaign-");
        Path events = Files.createDirectory(home.resolve("events"));
        Path file = Files.writeString(home.resolve("study.yaml"), study);
        Stream<String> settings = Stream.of(
                "spark.eventLog.enabled=true",
                "spark.eventLog.dir=" + events.toUri(),
                "spark.eventLog.compress=false",
                "spark.eventLog.rolling.enabled=false",
                "spark.cores.max=" + executors,
                "spark.scheduler.minRegisteredResourcesRatio=1");
        Stream<String> command = Stream.of("--", "campaign", file.toString(), "--out", home + "/results");
        long start = System.nanoTime();
        script(
                "submit",
                Stream.concat(settings.map(setting -> "--conf=" + setting), command)
                        .toList());
        return CampaignLog.read(events, days, (System.nanoTime() - start) / 1e9);
    }

    @Override
    public void close() throws IOException {
        try {
            script("cluster", List.of("stop"));
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void script(String name, List<String> arguments) throws IOException, InterruptedException {
        ProcessBuilder script = new ProcessBuilder(workload.checkout() + "/deploy/" + name);
        script.command().addAll(arguments);
        script.environment().put("TAILSWAP_CLUSTER", folder.toAbsolutePath().toString());
        Path log = folder.resolve(name + ".log");
        script.redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile()));
        if (script.start().waitFor() != 0) {
            throw new IOException("deploy/" + name + " failed: see " + log);
        }
    }
}
