package io.tailswap.internal.studies.monitor;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.simulator.ModelVersion;
import java.io.IOException;
import java.nio.file.Files;

/** Reads which version of the simulation's model made a run's forecasts. */
final class RunModelVersion {
    private RunModelVersion() {}

    /**
     * The version in the folder's run.json, or the first if none is recorded.
     *
     * @throws InputException if that file is damaged
     */
    static int of(Location run) throws IOException {
        Location file = run.resolve("run.json");
        if (!file.exists()) {
            return ModelVersion.FIRST;
        }
        JsonNode root;
        try {
            root = new ObjectMapper().readTree(Files.readAllBytes(file.localCopy()));
        } catch (JsonProcessingException notJson) {
            throw damaged(file);
        }
        JsonNode version = root.path(ModelVersion.KEY);
        if (root.isObject() && version.isMissingNode()) {
            return ModelVersion.FIRST;
        }
        if (!version.isInt() || version.asInt() < ModelVersion.FIRST) {
            throw damaged(file);
        }
        return version.asInt();
    }

    private static InputException damaged(Location file) {
        return new InputException(new Problem(
                file.toString(),
                0,
                "The file is damaged, so the version of the run's model is not known.",
                "Restore it, or repeat the run."));
    }
}
