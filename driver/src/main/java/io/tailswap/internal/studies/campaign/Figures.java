package io.tailswap.internal.studies.campaign;

import io.tailswap.internal.files.output.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Formats a row's values for a campaign's CSV files. */
final class Figures {
    /** More decimals than money needs, because the gaps of a test function are small. */
    private static final int DECIMALS = 6;

    private Figures() {}

    static List<@Nullable Object> of(Row row, List<String> columns) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (String column : columns) {
            Object value = row.getAs(column);
            // The exact binary value is rounded. Its shortest decimal form could round differently at a tie.
            cells.add(
                    value instanceof Double number && Double.isFinite(number)
                            ? Decimals.rounded(new BigDecimal(number), DECIMALS)
                            : value);
        }
        return cells;
    }
}
