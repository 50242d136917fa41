package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.maths.calibration.Rank;
import io.tailswap.internal.maths.random.Purpose;
import io.tailswap.internal.maths.random.RandomKey;
import io.tailswap.internal.recovery.results.Measure;
import io.tailswap.internal.recovery.results.ReplicationsTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Ranks outcomes in their forecasts and logs them: Rhodes-Leader 2020, algorithm 7.1, lines 6 and 7. */
public record OutcomeRecorder(Path log, long seed) {
    private static final int FINGERPRINT_DIGITS = 12;

    /** An entry that is safely on disk, with its number in the log, counted from 1. */
    public record Receipt(Outcome outcome, int number, Rank rank, List<String> warnings) {}

    /** Adds the outcome of a plan of the run in a folder. */
    public Receipt record(Location run, String plan, Measure measure, double observed) throws IOException {
        ReplicationsTable.Stored forecast = ReplicationsTable.read(run, plan, measure);
        int modelVersion = RunModelVersion.of(run);
        double value = ReplicationsTable.rounded(observed);
        Rank rank = Rank.of(value, forecast.values());
        // The letter stops a spreadsheet from reading the digits as a number.
        String fingerprint = "f" + forecast.checksum().substring(0, FINGERPRINT_DIGITS);
        String folder = run.toString().replaceAll("\\p{Cc}", "?");
        RandomKey draws = RandomKey.of(seed, Purpose.TIE_BREAKING, 0).child(RandomKey.numberOf(fingerprint));

        OutcomeLog.Contents contents = OutcomeLog.append(
                log,
                earlier -> new Outcome(
                        folder,
                        plan,
                        measure,
                        value,
                        rank.randomised(draws.uniform(earlier)),
                        rank.size(),
                        fingerprint,
                        modelVersion));

        List<Outcome> all = contents.outcomes();
        Outcome added = all.get(all.size() - 1);
        List<String> warnings = new ArrayList<>(
                contents.warnings().stream().map(Problem::toString).toList());
        IntStream.range(0, all.size() - 1)
                .filter(i -> all.get(i).sharesForecastWith(added))
                .findFirst()
                .ifPresent(i -> warnings.add(
                        "%s: Entry %s already has a %s for this run. If both are of one day, delete a row, or that day counts twice."
                                .formatted(log, i + 1, measure.label())));
        if (all.size() > 1 && all.get(all.size() - 2).modelVersion() != modelVersion) {
            warnings.add(
                    "%s: This forecast is of model %s, and the one before it of model %s. monitor test keeps them apart."
                            .formatted(
                                    log, modelVersion, all.get(all.size() - 2).modelVersion()));
        }
        return new Receipt(added, all.size(), rank, warnings);
    }
}
