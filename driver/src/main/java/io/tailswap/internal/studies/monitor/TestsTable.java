package io.tailswap.internal.studies.monitor;

import io.tailswap.internal.files.output.Decimals;
import io.tailswap.internal.files.table.CsvWriter;
import io.tailswap.internal.maths.calibration.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** tests.csv: a row for each test. */
public final class TestsTable {
    public static final String FILE = "tests.csv";

    private static final int FORMAT = 1;
    private static final int DECIMALS = 9;
    private static final List<String> COLUMNS = List.of("test", "statistic", "p_value", "outcomes", "format");

    private TestsTable() {}

    public static CsvWriter of(Calibration calibration) {
        CsvWriter table = new CsvWriter(COLUMNS);
        calibration.results().forEach(result -> table.row(cells(result, calibration)));
        return table;
    }

    /** Several calibrations in the map's order, with their names in a further column, such as {@code model}. */
    public static CsvWriter by(String column, Map<String, Calibration> calibrations) {
        CsvWriter table =
                new CsvWriter(Stream.concat(COLUMNS.stream(), Stream.of(column)).toList());
        calibrations.forEach((name, calibration) -> {
            for (Calibration.Result result : calibration.results()) {
                List<@Nullable Object> cells = cells(result, calibration);
                cells.add(name);
                table.row(cells);
            }
        });
        return table;
    }

    private static List<@Nullable Object> cells(Calibration.Result result, Calibration calibration) {
        return new ArrayList<>(Arrays.asList(
                result.test().id(),
                Decimals.rounded(result.statistic(), DECIMALS),
                result.pValue(),
                calibration.size(),
                FORMAT));
    }
}
