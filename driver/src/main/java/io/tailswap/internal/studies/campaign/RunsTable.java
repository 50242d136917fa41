package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.simulator.ModelVersion;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Streams a campaign's runs through the driver, for runs.csv and for the report. They are not kept in memory. */
final class RunsTable {
    private static final List<String> COLUMNS = List.of(
            "scenario",
            "plan",
            "search",
            "macro_replication",
            "mean",
            "q95",
            "start_mean",
            "start_q95",
            "budget",
            "replications",
            "stop_reason",
            "failure",
            ModelVersion.KEY);

    private final Dataset<Row> runs;
    private long failures;
    private ModelVersionCounts versions = new ModelVersionCounts();

    RunsTable(Dataset<Row> inOrder) {
        this.runs = inOrder;
    }

    void writeTo(Writer file) throws IOException {
        failures = 0;
        versions = new ModelVersionCounts();
        file.write(CsvWriter.line(COLUMNS));
        for (Iterator<Row> rows = runs.toLocalIterator(); rows.hasNext(); ) {
            Row row = rows.next();
            file.write(CsvWriter.line(Figures.of(row, COLUMNS)));
            failures += row.isNullAt(row.fieldIndex("failure")) ? 0 : 1;
            versionOf(row).ifPresent(versions::add);
        }
    }

    /** How many of the runs written had failed. */
    long failures() {
        return failures;
    }

    /** The versions of the model among the runs written. */
    ModelVersionCounts versions() {
        return versions;
    }

    /** With {@code namingVersions}, a day counts as one scenario for each version of the model. */
    static Stream<RunOutcome> outcomes(Dataset<Row> runs, boolean namingVersions) {
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(runs.toLocalIterator(), Spliterator.ORDERED), false)
                .map(row -> outcomeOf(row, namingVersions));
    }

    private static Optional<Integer> versionOf(Row row) {
        return Optional.ofNullable(row.getAs(ModelVersion.KEY));
    }

    private static RunOutcome outcomeOf(Row row, boolean namingVersion) {
        String suffix = namingVersion
                ? versionOf(row).map(version -> " (model " + version + ")").orElse("")
                : "";
        String failure = row.getAs("failure");
        List<Double> progress = failure == null ? row.getList(row.fieldIndex("progress")) : List.of();
        return new RunOutcome(
                row.<String>getAs("scenario") + suffix,
                row.getAs("plan"),
                row.getAs("search"),
                row.<Integer>getAs("macro_replication"),
                row.<Long>getAs("budget"),
                failure == null ? row.<Long>getAs("replications") : 0,
                number(row, "start_mean"),
                number(row, "start_q95"),
                number(row, "mean"),
                number(row, "q95"),
                number(row, "optimum"),
                progress.stream().mapToDouble(Double::doubleValue).toArray(),
                failure);
    }

    private static double number(Row row, String column) {
        return Objects.requireNonNullElse(row.<Double>getAs(column), Double.NaN);
    }
}
