package io.tailswap.internal.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailswap.internal.improvement.Improvement;
import io.tailswap.internal.io.ScenarioSettings;
import io.tailswap.internal.recovery.Frontier;
import io.tailswap.internal.run.PlanResult;
import io.tailswap.internal.run.RunResult;
import io.tailswap.internal.run.Timings;
import io.tailswap.internal.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** run.json: what it takes to repeat a run, and where its time and replications went. */
final class RunRecord {
    private static final int FORMAT = 1;

    private final ObjectMapper json = new ObjectMapper().enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
    private final ObjectNode root = json.createObjectNode();

    RunRecord(Provenance provenance, Scenario scenario, RunResult result, Timings timings) {
        root.put("format", FORMAT)
                .put("version", Product.version())
                .put("command", provenance.command())
                .put("seed", provenance.seed())
                .put("interrupted", result.interrupted());
        root.putPOJO("settings", provenance.settings());
        root.putPOJO("scenario", ScenarioSettings.of(scenario));
        root.putPOJO("checksums", provenance.checksums());
        Frontier frontier = result.frontier();
        if (frontier != null) {
            root.putObject("frontier").put("plans", frontier.plans().size()).put("complete", frontier.complete());
        }
        ObjectNode searches = root.putObject("searches");
        for (PlanResult plan : result.plans()) {
            if (plan.improvement() != null) {
                describe(plan.improvement(), searches.putObject(plan.name()));
            }
        }
        result.recommendation()
                .ifPresent(choice -> root.putObject("recommendation")
                        .put("plan", choice.plan().name())
                        .put("indifference", choice.zone())
                        .put("replications", choice.replications())
                        .put("assured", choice.assured()));
        root.putPOJO(
                "warnings",
                Stream.concat(provenance.warnings().stream(), result.warnings().stream())
                        .toList());
        ObjectNode seconds = root.putObject("seconds");
        timings.seconds().forEach((phase, spent) -> seconds.put(phase.label(), Math.round(spent * 1000) / 1000.0));
    }

    void writeTo(Path file) throws IOException {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout =
                new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines);
        Files.writeString(file, json.writer(layout).writeValueAsString(root) + "\n");
    }

    private static void describe(Improvement improvement, ObjectNode search) {
        search.put("variables", improvement.search().point().length)
                .put("replications", improvement.search().replications())
                .put("stop_reason", improvement.search().stopReason().label())
                .put("kept", improvement.kept())
                .putPOJO("iterations", improvement.search().iterations());
    }
}
