package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Placeholders;
import io.tailswap.internal.files.input.RowReader;
import java.util.regex.Pattern;

/** Recognises the rows that a printed report has among its data. */
final class ReportLines {
    private static final Pattern REMARK = Pattern.compile(
            "(?is)(?:#|(?:(?:grand |sub-?)?totals?|sum|summe|gesamt|generated|printed|exported|source|notes?|page \\d+|end of|\\(?\\d+ (?:rows|records|flights))\\b).*");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub-?)?totals?:?|```");
    private static final Pattern NUMBER = Pattern.compile("[-\\d.,' ]*");
    private static final Pattern UNIT =
            Pattern.compile("(?i)|\\([^()]+\\)|\\[[^\\[\\]]+]|mins?|minutes|hh:?mm|utc|local|lt|pax|seats");

    private ReportLines() {}

    /** The first cell that is not empty. */
    static String firstCell(RowReader.Row row) {
        for (String cell : row.cells()) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }

    /** Whether a row begins as a remark does. Only a row with too few values to be data should be taken as one. */
    static boolean isRemark(RowReader.Row row) {
        return REMARK.matcher(firstCell(row)).matches();
    }

    /** Whether a row holds only placeholders, as a line of dashes under the header does. */
    static boolean isRule(RowReader.Row row) {
        // A word alone in its row is the value of a table of one column.
        boolean loneWord = row.cells().size() == 1 && firstCell(row).chars().anyMatch(Character::isLetter);
        return !loneWord
                && Placeholders.matches(firstCell(row))
                && row.cells().stream().allMatch(cell -> cell.isEmpty() || Placeholders.matches(cell));
    }

    static boolean isTotalOrUnits(RowReader.Row row) {
        String first = firstCell(row);
        if (TOTAL.matcher(first).matches()) {
            return row.cells().stream()
                    .allMatch(cell -> cell.equals(first) || NUMBER.matcher(cell).matches());
        }
        return UNIT.matcher(first).matches()
                && row.cells().stream().allMatch(UNIT.asMatchPredicate())
                && !row.cell(0).matches("[A-Z]+");
    }
}
