package io.tailswap.internal.files.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.spark.sql.Row;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's cells as text, with numbers and dates formatted unambiguously. */
final class SheetRows implements RowReader {
    /** Spreadsheets keep 15 digits; any further ones are noise from binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]{3,}]");
    private static final int SECONDS_A_DAY = 86_400;

    private final ReadableWorkbook book;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final Map<String, Kind> kinds = new HashMap<>();

    /** How a cell's format displays its number. */
    private enum Kind {
        NUMBER,
        DATE,
        TIME
    }

    SheetRows(ReadableWorkbook book, int sheet) throws IOException {
        this.book = book;
        rows = book.getSheet(sheet).orElseThrow().openStream().iterator();
    }

    @Override
    public @Nullable Row next() throws IOException {
        try {
            while (rows.hasNext()) {
                var stored = rows.next();
                List<String> cells = new ArrayList<>();
                for (Cell cell : stored) {
                    cells.add(cell == null ? "" : textOf(cell));
                }
                Row row = new Row(stored.getRowNum(), cells);
                if (!row.isBlank()) {
                    return row;
                }
            }
            return null;
        } catch (RuntimeException malformed) {
            throw new IOException(malformed);
        }
    }

    @Override
    public boolean suggestsDecimalPoint() {
        return true;
    }

    @Override
    public boolean hasEqualRows() {
        return false;
    }

    @Override
    public boolean isEncodingGuessed() {
        return false;
    }

    @Override
    public void close() throws IOException {
        book.close();
    }

    private String textOf(Cell cell) {
        Object value = cell.getValue();
        if (!(value instanceof BigDecimal number)) {
            String text = Objects.toString(value == null ? cell.getRawValue() : value, "");
            // A formula that was never calculated must not be mistaken for an empty cell.
            boolean uncalculated = value == null && text.isEmpty() && cell.getFormula() != null;
            return uncalculated ? "=" + cell.getFormula() : Cells.clean(text);
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.toString(cell.getDataFormatString(), "");
        Kind kind = kinds.computeIfAbsent(id + format, key -> kindOf(id, format));
        return kind == Kind.NUMBER ? digits(number, format) : dateTime(number.doubleValue(), kind);
    }

    private static String digits(BigDecimal number, String format) {
        BigDecimal rounded =
                BigDecimal.valueOf(number.doubleValue()).round(DIGITS).stripTrailingZeros();
        String digits = rounded.toPlainString();
        if (rounded.scale() <= 0 && rounded.signum() >= 0 && format.startsWith("00") && format.matches("0+")) {
            return "0".repeat(Math.max(0, format.length() - digits.length())) + digits;
        }
        // Adds a fourth decimal, so that 1.234 cannot be read as 1234 with a thousands separator.
        return rounded.scale() == 3 ? digits + "0" : digits;
    }

    /** Converts a serial date: the number of days since the workbook's epoch. */
    private String dateTime(double days, Kind kind) {
        LocalDate epoch = book.isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        LocalDateTime dateTime = epoch.atStartOfDay().plusSeconds(Math.round(days * SECONDS_A_DAY));
        if (days >= 0 && days < 2) {
            return dateTime.toLocalTime() + (days < 1 ? "" : "+1");
        }
        return kind == Kind.DATE && days == Math.rint(days)
                ? dateTime.toLocalDate().toString()
                : dateTime.toString();
    }

    /** The numbers are those of the built-in formats, in ECMA-376 part 1, 18.8.30. */
    private static Kind kindOf(int id, String format) {
        String codes = LITERALS.matcher(format).replaceAll("").toLowerCase(Locale.ROOT);
        if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47) || codes.matches(".*[hs].*")) {
            return Kind.TIME;
        }
        return (id >= 14 && id <= 17) || codes.matches(".*[dy].*") ? Kind.DATE : Kind.NUMBER;
    }
}
