package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.studies.campaign.result.RunOutcome;
import java.io.IOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A campaign's runs, one by one: for runs.csv and for the report. They pass through the driver and do not stay. */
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
            "failure");

    private final Dataset<Row> runs;
    private long failures;

    RunsTable(Dataset<Row> inOrder) {
        this.runs = inOrder;
    }

    void writeTo(Writer file) throws IOException {
        failures = 0;
        file.write(CsvWriter.line(COLUMNS));
        for (Iterator<Row> rows = runs.toLocalIterator(); rows.hasNext(); ) {
            Row row = rows.next();
            file.write(CsvWriter.line(Figures.of(row, COLUMNS)));
            failures += row.isNullAt(row.fieldIndex("failure")) ? 0 : 1;
        }
    }

    /** How many of the runs written had failed. */
    long failures() {
        return failures;
    }

    Stream<RunOutcome> outcomes() {
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(runs.toLocalIterator(), Spliterator.ORDERED), false)
                .map(RunsTable::outcomeOf);
    }

    private static RunOutcome outcomeOf(Row row) {
        String failure = row.getAs("failure");
        List<Double> progress = failure == null ? row.getList(row.fieldIndex("progress")) : List.of();
        return new RunOutcome(
                row.getAs("scenario"),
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
