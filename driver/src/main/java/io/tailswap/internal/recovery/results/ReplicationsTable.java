package io.tailswap.internal.recovery.results;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.location.Location;
import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.problem.InputException;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problem;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.recovery.run.PlanForecast;
import io.tailswap.internal.recovery.run.PlanResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** replications.csv: each plan's simulated days, among which a real day can later be ranked. */
public final class ReplicationsTable {
    public static final String FILE = "replications.csv";

    /** The greatest cost or delay, which a double still holds to the hundredth. */
    public static final double LARGEST = 1e13;

    /** More would make the file large, and a rank hardly finer. */
    private static final int MOST_PER_PLAN = 10_000;

    private static final int FORMAT = 1;
    private static final int DECIMALS = 2;
    private static final ValueType<Double> AMOUNT = ValueType.number(0, LARGEST);

    private static final Field<Day, String> PLAN = Field.of("plan", ValueType.TEXT, Day::plan, "The plan's name");
    private static final Field<Day, Integer> REPLICATION =
            Field.of("replication", ValueType.whole(1, Integer.MAX_VALUE), Day::replication, "The day's number");
    private static final Field<Day, Double> COST = Field.of("cost", AMOUNT, Day::cost, "The day's cost");
    private static final Field<Day, Double> DELAY =
            Field.of("delay", AMOUNT, Day::delay, "The day's total departure delay");
    private static final Field<Day, Integer> VERSION =
            Field.of("format", ValueType.format(FORMAT), day -> FORMAT, "The version of this format");
    private static final Table<Day> TABLE = new Table<>(
            FILE, "Simulated days", List.of(PLAN, REPLICATION, COST, DELAY, VERSION), List.of(), InputLimit.PLAN_ROWS);

    private record Day(String plan, int replication, double cost, double delay) {}

    /**
     * One plan's values of one measure.
     *
     * @param checksum the SHA-256 of the whole file, which tells one run from another
     */
    public record Stored(double[] values, String checksum) {}

    private ReplicationsTable() {}

    /** A value as it is stored. An outcome that is rounded in the same way ties with the days that it should. */
    public static double rounded(double value) {
        return decimal(value).doubleValue();
    }

    /** The rows are put together here, since a {@link CsvWriter} takes a noticeable part of a run over so many. */
    static String text(List<PlanResult> plans) {
        int most = Math.min(MOST_PER_PLAN, TABLE.mostRows().most() / plans.size());
        StringBuilder text = new StringBuilder(
                CsvWriter.line(TABLE.columns().stream().map(Field::name).toList()));
        for (PlanResult plan : plans) {
            String name = CsvWriter.line(List.of(plan.name())).stripTrailing();
            PlanForecast forecast = plan.simulated();
            for (int day = 0; day < Math.min(most, forecast.days().length); day++) {
                text.append(name).append(',').append(day + 1).append(',');
                text.append(decimal(forecast.days()[day])).append(',');
                text.append(decimal(forecast.departureDelays()[day])).append(',');
                text.append(FORMAT).append('\n');
            }
        }
        return text.toString();
    }

    /**
     * Reads from the folder of a run.
     *
     * @throws InputException if it has no such file or plan, or the file is damaged
     */
    public static Stored read(Location run, String plan, Measure measure) throws IOException {
        if (!run.resolve(FILE).exists()) {
            throw new InputException(new Problem(
                    run.toString(),
                    0,
                    run.isFolder() ? "It holds no " + FILE + "." : "There is no such folder.",
                    "Give the --out folder of recover, improve or evaluate."));
        }
        return run.resolve(FILE).read(file -> read(file, plan, measure == Measure.COST ? COST : DELAY));
    }

    private static Stored read(Path path, String plan, Field<Day, Double> column) {
        Problems problems = new Problems();
        Optional<InputFile> file = InputFile.at(path, path.toString(), InputLimit.FILE_BYTES, problems);
        Set<String> plans = new LinkedHashSet<>();
        DoubleStream.Builder found = DoubleStream.builder();
        file.ifPresent(source -> TABLE.forEach(source, Conventions.in(ZoneOffset.UTC), problems, entry -> {
            if (entry.isComplete()) {
                plans.add(entry.get(PLAN));
                if (entry.get(PLAN).equals(plan)) {
                    found.add(entry.get(column));
                }
            }
        }));
        problems.throwIfAnyError();
        if (!plans.contains(plan)) {
            throw new InputException(new Problem(
                    path.toString(),
                    0,
                    "There is no plan " + Problems.quote(plan) + ".",
                    plans.isEmpty() ? "Repeat the run." : "Give --plan one of " + String.join(", ", plans) + "."));
        }
        return new Stored(found.build().toArray(), file.orElseThrow().checksum());
    }

    /** It avoids printing the double, as {@link Decimals} does, which would slow a run for this many values. */
    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), DECIMALS);
    }
}
