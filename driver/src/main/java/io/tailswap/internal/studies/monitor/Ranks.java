package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.recovery.results.Measure;
import io.tailswap.internal.simulator.ModelVersion;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The ranks to be tested, in the order of their file. There is at least one.
 *
 * @param title says where they are from
 * @param labels the label of each rank in the report
 */
public record Ranks(String title, double[] values, List<String> labels, List<String> warnings) {
    private static final Table<Outcome> VALUES = new Table<>("values", "Ranks", List.of(LogTable.RANK), List.of());

    /**
     * The ranks of one measure in a log. A day's cost and delay are correlated, so pooling them would count the day
     * twice.
     *
     * @param wanted may be null if the log has only one measure
     * @param wantedVersion of the simulation's model, or null for the newest that has outcomes
     * @throws InputException if the log is invalid, has no such outcome, or has several measures and none was chosen
     */
    public static Ranks inLog(Location log, @Nullable Measure wanted, @Nullable Integer wantedVersion) {
        OutcomeLog.Contents contents = log.read(OutcomeLog::read);
        List<Outcome> measured = contents.outcomes().stream()
                .filter(outcome -> wanted == null || outcome.measure() == wanted)
                .toList();
        int version = wantedVersion != null
                ? wantedVersion
                : measured.stream().mapToInt(Outcome::modelVersion).max().orElse(ModelVersion.CURRENT);
        List<Outcome> outcomes = measured.stream()
                .filter(outcome -> outcome.modelVersion() == version)
                .toList();
        if (outcomes.isEmpty()) {
            throw refusal(
                    log,
                    "It holds no " + (wanted == null ? "outcome" : wanted.label())
                            + (wantedVersion == null ? "" : " of model " + version) + ".",
                    "Add one with monitor record.");
        }
        Measure measure = outcomes.get(0).measure();
        if (outcomes.stream().anyMatch(outcome -> outcome.measure() != measure)) {
            throw refusal(
                    log,
                    "It holds both costs and delays, which cannot be tested together.",
                    "Add --measure cost or --measure delay.");
        }
        List<String> warnings = new ArrayList<>(inWords(log, contents.warnings()));
        if (outcomes.size() < measured.size()) {
            warnings.add(
                    "%s: Only the outcomes of model %s are tested (%s of %s). Choose another version with --model-version."
                            .formatted(log, version, outcomes.size(), measured.size()));
        }
        long runs = outcomes.stream().map(Outcome::forecast).distinct().count();
        if (runs < outcomes.size()) {
            warnings.add(
                    "%s: A run has more than one outcome (outcomes: %s, runs: %s). The tests take each for a day of its own."
                            .formatted(log, outcomes.size(), runs));
        }
        return new Ranks(
                "Forecasts of " + measure.label() + " by model " + version + " in " + log,
                outcomes.stream().mapToDouble(Outcome::rank).toArray(),
                outcomes.stream()
                        .map(outcome -> outcome.run() + ", plan " + outcome.plan())
                        .toList(),
                warnings);
    }

    /**
     * The column {@code u} of a user's table.
     *
     * @throws InputException if the table is faulty or empty
     */
    public static Ranks inTable(Location table) {
        Problems problems = new Problems();
        List<Entry> entries = table.read(path -> {
            List<Entry> read = InputFile.at(path, path.toString(), InputLimit.FILE_BYTES, problems)
                    .map(file -> VALUES.read(file, Conventions.in(ZoneOffset.UTC), problems))
                    .orElse(List.of());
            problems.throwIfAnyError();
            return read;
        });
        if (entries.isEmpty()) {
            throw refusal(table, "It holds no value of u.", "Give a row for each outcome.");
        }
        double[] values =
                entries.stream().mapToDouble(entry -> entry.get(LogTable.RANK)).toArray();
        List<String> warnings = new ArrayList<>(inWords(table, problems.warnings()));
        long atEnds =
                Arrays.stream(values).filter(value -> value == 0 || value == 1).count();
        if (atEnds > 0) {
            warnings.add(
                    "%s: u is exactly 0 or 1 in %s of %s rows. Anderson-Darling takes those to lie a millionth inside."
                            .formatted(table, atEnds, values.length));
        }
        return new Ranks(
                "Ranks in " + table,
                values,
                entries.stream().map(entry -> "Line " + entry.place().line()).toList(),
                warnings);
    }

    private static List<String> inWords(Location file, List<Problem> problems) {
        return problems.stream().map(file::relabel).map(Problem::toString).toList();
    }

    private static InputException refusal(Location file, String fault, String remedy) {
        return new InputException(new Problem(file.toString(), 0, fault, remedy));
    }
}
