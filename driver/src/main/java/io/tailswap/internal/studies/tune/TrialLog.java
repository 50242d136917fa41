package io.tailswap.internal.studies.tune;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.maths.tuning.Confirmation;
import io.tailswap.internal.maths.tuning.Kpi;
import io.tailswap.internal.maths.tuning.Parameter;
import io.tailswap.internal.maths.tuning.ParameterSpace;
import io.tailswap.internal.maths.tuning.Trial;
import io.tailswap.internal.maths.tuning.Tuner;
import io.tailswap.internal.maths.tuning.TuningCriteria;
import io.tailswap.internal.studies.campaign.ModelVersionCounts;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * trials.json: every run so far, and enough of the study to predict from them. Its keys are the names of these records'
 * components, so renaming one changes the file format.
 *
 * @param batches how many are done, counting the design
 * @param challenger the best run's values on each fresh seed, once they are done
 * @param defaults likewise
 */
public record TrialLog(
        int format,
        List<Parameter> parameters,
        List<Kpi> measures,
        int batches,
        List<Trial> trials,
        List<Trial> challenger,
        List<Trial> defaults) {
    static final String FILE = "trials.json";

    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(
                    DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                    DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
                    DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);

    static TrialLog empty(Tuner tuner) {
        return new TrialLog(
                FORMAT, tuner.space().parameters(), tuner.criteria().measures(), 0, List.of(), List.of(), List.of());
    }

    /**
     * Reads the runs in a study's folder.
     *
     * @throws InputException if there are none, or they are damaged or of a newer format
     */
    public static TrialLog read(Location folder) throws IOException {
        Location file = folder.resolve(FILE);
        if (!folder.isFolder() || !file.exists()) {
            throw refusal(
                    folder,
                    "This is no folder with a " + FILE + ".",
                    "Give the --out of a tune that has done its first batch.");
        }
        byte[] bytes = Files.readAllBytes(file.localCopy());
        InputException damaged =
                refusal(file, "The file is damaged.", "Restore it, or run tune with --force to start afresh.");
        try {
            JsonNode root = JSON.readTree(bytes);
            int format = root.path("format").asInt();
            if (format > FORMAT) {
                throw refusal(
                        file,
                        "It has format %s, but this Tailswap reads format %s.".formatted(format, FORMAT),
                        "Upgrade Tailswap.");
            }
            // Release 0.1.0 stored no version. Only the study's file shows whether its runs had a model.
            for (JsonNode trial : root.findParents("batch")) {
                ((ObjectNode) trial).putIfAbsent("modelVersion", IntNode.valueOf(Trial.NO_MODEL));
            }
            return Optional.ofNullable(JSON.treeToValue(root, TrialLog.class))
                    .filter(TrialLog::isConsistent)
                    .orElseThrow(() -> damaged);
        } catch (IOException notOurs) {
            throw damaged;
        }
    }

    public ParameterSpace space() {
        return new ParameterSpace(parameters);
    }

    public TuningCriteria criteria() {
        return new TuningCriteria(measures);
    }

    /** The best run, which may be the run of the defaults. */
    public Trial best() {
        return criteria().best(trials);
    }

    /** The index of the best run. Run 0 is the run of the defaults. */
    public int bestRun() {
        return trials.indexOf(best());
    }

    public Optional<Confirmation> confirmation() {
        return challenger.isEmpty()
                ? Optional.empty()
                : Optional.of(new Confirmation(criteria(), challenger, defaults));
    }

    /** The best run if it was confirmed, or else that of the defaults. */
    public Trial chosen() {
        return confirmation().filter(fresh -> fresh.verdict().takesChallenger()).isPresent() ? best() : trials.get(0);
    }

    /** The versions of the model among all runs, with those of the confirmation. */
    public ModelVersionCounts modelVersions() {
        ModelVersionCounts counts = new ModelVersionCounts();
        Stream.of(trials, challenger, defaults)
                .flatMap(List::stream)
                .map(Trial::modelVersion)
                .filter(version -> version != Trial.NO_MODEL)
                .forEach(counts::add);
        return counts;
    }

    /** Gives this version to each run that has none. */
    TrialLog withMissingModelVersions(int version) {
        UnaryOperator<List<Trial>> filled = runs -> runs.stream()
                .map(run -> run.modelVersion() == Trial.NO_MODEL ? run.withModelVersion(version) : run)
                .toList();
        return new TrialLog(
                format,
                parameters,
                measures,
                batches,
                filled.apply(trials),
                filled.apply(challenger),
                filled.apply(defaults));
    }

    /** Any confirmation is dropped, since the best run may now be another. */
    TrialLog withBatch(List<Trial> batch) {
        List<Trial> all = Stream.concat(trials.stream(), batch.stream()).toList();
        return new TrialLog(FORMAT, parameters, measures, batches + 1, all, List.of(), List.of());
    }

    TrialLog withConfirmation(List<Trial> freshOfBest, List<Trial> freshOfDefaults) {
        return new TrialLog(FORMAT, parameters, measures, batches, trials, freshOfBest, freshOfDefaults);
    }

    String text() throws IOException {
        return JSON.writeValueAsString(this) + "\n";
    }

    private boolean isConsistent() {
        return Stream.of(parameters, measures, trials, challenger, defaults)
                        .flatMap(List::stream)
                        .allMatch(Objects::nonNull)
                && trials.stream().anyMatch(Trial::succeeded)
                && challenger.size() == defaults.size()
                && Stream.of(trials, challenger, defaults).flatMap(List::stream).allMatch(this::fits);
    }

    private boolean fits(Trial trial) {
        return trial.values().length == parameters.size()
                && IntStream.of(trial.outputs().length, trial.predicted().length)
                        .allMatch(length -> length == 0 || length == measures.size());
    }

    private static InputException refusal(Location place, String fault, String remedy) {
        return new InputException(new Problem(place.toString(), 0, fault, remedy));
    }
}
