package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.ValueType;
import io.tailswap.internal.files.input.AtomicFile;
import io.tailswap.internal.files.input.FormulaGuard;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Builds a table as UTF-8 CSV with LF line ends.
 *
 * <p>A number is written in plain digits in every locale. Null and NaN make an empty cell. Anything else is text, and
 * is escaped if a spreadsheet would run it as a formula. So pass a negative number as a number, not as a string.
 */
public final class CsvWriter {
    private final StringBuilder text = new StringBuilder();
    private final int width;

    public CsvWriter(String... header) {
        this(List.of(header));
    }

    public CsvWriter(List<String> header) {
        width = header.size();
        row(header);
    }

    public CsvWriter row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    public CsvWriter row(List<? extends @Nullable Object> cells) {
        if (cells.size() != width) {
            throw new IllegalArgumentException("A row of " + cells.size() + " cells under " + width + " columns");
        }
        text.append(line(cells));
        return this;
    }

    /** Formats one row with its line end, for a table that is too large to keep in memory. */
    public static String line(List<? extends @Nullable Object> cells) {
        return cells.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n"));
    }

    public String text() {
        return text.toString();
    }

    /** Replaces the file atomically. Its folder must exist. */
    public void writeTo(Path file) {
        AtomicFile.write(file, text());
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Double number && !number.isInfinite()) {
            return number.isNaN() ? "" : ValueType.digits(number);
        }
        return value instanceof Number ? value.toString() : quoted(FormulaGuard.add(value.toString()));
    }

    /** Semicolons and tabs are quoted too, since a spreadsheet may split on them and expose a formula. */
    private static String quoted(String cell) {
        boolean plain = cell.chars().noneMatch(character -> ",;\t\"\r\n".indexOf(character) >= 0);
        return plain ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
