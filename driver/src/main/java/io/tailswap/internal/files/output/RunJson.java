package io.tailswap.internal.files.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailswap.internal.files.input.AtomicFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The content that every command's run.json has: what is needed to repeat the run, its warnings and its timings. */
public final class RunJson {
    private static final int FORMAT = 1;

    private final ObjectMapper json = new ObjectMapper().enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);
    private final ObjectNode root = json.createObjectNode();
    private final Provenance provenance;

    public RunJson(Provenance provenance) {
        this.provenance = provenance;
        root.put("format", FORMAT)
                .put("version", BuildInfo.version())
                .put("command", provenance.command())
                .put("seed", provenance.seed())
                .putPOJO("settings", provenance.settings())
                .putPOJO("checksums", provenance.checksums());
    }

    /** The record of a run on one scenario, whose effective settings are given. */
    public RunJson(Provenance provenance, Map<String, Object> scenario) {
        this(provenance);
        root.putPOJO("scenario", scenario);
    }

    /** The root object, to which a command adds its own fields. */
    public ObjectNode root() {
        return root;
    }

    /** Writes it, with the run's own warnings after those about its input. */
    public void writeTo(Path file, List<String> warnings, Timings timings) throws IOException {
        root.putPOJO(
                "warnings",
                Stream.concat(provenance.warnings().stream(), warnings.stream()).toList());
        ObjectNode seconds = root.putObject("seconds");
        timings.seconds().forEach((phase, spent) -> seconds.put(phase.label(), Math.round(spent * 1000) / 1000.0));
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter layout =
                new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines);
        AtomicFile.write(file, json.writer(layout).writeValueAsString(root) + "\n");
    }
}
