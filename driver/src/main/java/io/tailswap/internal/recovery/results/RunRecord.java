package io.tailswap.internal.recovery.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailswap.internal.data.scenarios.ScenarioSettings;
import io.tailswap.internal.files.output.Provenance;
import io.tailswap.internal.files.output.RunJson;
import io.tailswap.internal.files.output.Timings;
import io.tailswap.internal.improvement.delays.Improvement;
import io.tailswap.internal.model.scenario.Scenario;
import io.tailswap.internal.planner.Frontier;
import io.tailswap.internal.recovery.run.PlanResult;
import io.tailswap.internal.recovery.run.RunResult;
import io.tailswap.internal.simulator.ModelVersion;
import java.io.IOException;
import java.nio.file.Path;

/** The run.json of a recovery, which also says what its planner, its searches and its selection did. */
final class RunRecord {
    private RunRecord() {}

    static void write(Path file, Provenance provenance, Scenario scenario, RunResult result, Timings timings)
            throws IOException {
        RunJson json = new RunJson(provenance, ScenarioSettings.of(scenario));
        ObjectNode root = json.root().put("interrupted", result.interrupted());
        if (result.plans().stream().anyMatch(plan -> plan.forecast() != null)) {
            root.put(ModelVersion.KEY, ModelVersion.CURRENT);
        }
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
        ObjectNode gaps = root.putObject("sampled_gaps");
        result.appraisal().sampledGaps().forEach(gaps::put);
        json.writeTo(file, result.warnings(), timings);
    }

    private static void describe(Improvement improvement, ObjectNode search) {
        search.put("variables", improvement.search().point().length)
                .put("replications", improvement.search().replications())
                .put("stop_reason", improvement.search().stopReason().label())
                .put("kept", improvement.kept())
                .putPOJO("iterations", improvement.search().iterations());
    }
}
