package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.recovery.results.Measure;
import io.tailswap.internal.recovery.results.ReplicationsTable;
import io.tailswap.internal.simulator.ModelVersion;
import java.time.ZoneOffset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The columns of the log. */
final class LogTable {
    private static final int FORMAT = 1;

    private static final Field<Outcome, String> RUN = Field.of("run", ValueType.TEXT, Outcome::run, "The run's folder");
    private static final Field<Outcome, String> PLAN =
            Field.of("plan", ValueType.TEXT, Outcome::plan, "The plan's name");
    private static final Field<Outcome, Measure> MEASURE =
            Field.of("measure", ValueType.choice(Measure.class), Outcome::measure, "Cost or delay");
    private static final Field<Outcome, Double> OBSERVED = Field.of(
            "observed", ValueType.number(0, ReplicationsTable.LARGEST), Outcome::observed, "The real day's value");
    static final Field<Outcome, Double> RANK =
            Field.of("u", ValueType.number(0, 1), Outcome::rank, "The outcome's rank in its forecast, from 0 to 1");
    private static final Field<Outcome, Integer> REPLICATIONS = Field.of(
            "replications",
            ValueType.whole(1, Integer.MAX_VALUE),
            Outcome::replications,
            "The number of simulated days");
    private static final Field<Outcome, String> FORECAST = Field.of(
            "forecast",
            ValueType.TEXT,
            outcome -> outcome.forecast() + "-m" + outcome.modelVersion(),
            "The forecast's fingerprint, and the version of its model");
    private static final Field<Outcome, Integer> VERSION =
            Field.of("format", ValueType.format(FORMAT), outcome -> FORMAT, "The version of this format");

    private static final Table<Outcome> TABLE = new Table<>(
            "log", "Outcomes", List.of(RUN, PLAN, MEASURE, OBSERVED, RANK, REPLICATIONS, FORECAST, VERSION), List.of());

    /** The first line, without its end. */
    static final String HEADER = TABLE.columns().stream().map(Field::name).collect(Collectors.joining(","));

    /** The end of a complete row. The format is the last column, so that a truncated row cannot match. */
    private static final Pattern ROW_END = Pattern.compile(",[ \"]*f\\p{XDigit}{12}(-m\\d+)?[ \"]*,[ \"]*\\d[^,]*,*$");

    /** The model's version shares the fingerprint's cell, so that a log begun without it needs no new column. */
    private static final Pattern FINGERPRINT_AND_VERSION = Pattern.compile("(.*)-m(\\d{1,9})");

    private LogTable() {}

    /** A row with its line end. */
    static String line(Outcome outcome) {
        return CsvWriter.line(TABLE.columns().stream()
                .map(column -> column.plainValue(outcome))
                .toList());
    }

    static boolean isWholeRow(String line) {
        return ROW_END.matcher(line).find();
    }

    /** The valid rows. Errors in other rows are reported to {@code problems}. */
    static List<Outcome> read(TableSource source, Problems problems) {
        return TABLE.read(source, Conventions.in(ZoneOffset.UTC), problems).stream()
                .filter(Entry::isComplete)
                .map(LogTable::outcomeOf)
                .toList();
    }

    private static Outcome outcomeOf(Entry entry) {
        Matcher cell = FINGERPRINT_AND_VERSION.matcher(entry.get(FORECAST));
        boolean versioned = cell.matches();
        return new Outcome(
                entry.get(RUN),
                entry.get(PLAN),
                entry.get(MEASURE),
                entry.get(OBSERVED),
                entry.get(RANK),
                entry.get(REPLICATIONS),
                versioned ? cell.group(1) : entry.get(FORECAST),
                versioned ? Integer.parseInt(cell.group(2)) : ModelVersion.FIRST);
    }
}
