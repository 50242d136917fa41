package io.tailswap.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The one place where text becomes rows of cells. */
final class CsvRows {
    private static final CSVFormat DIALECT =
            CSVFormat.RFC4180.builder().setIgnoreSurroundingSpaces(true).get();

    private CsvRows() {}

    /** Cells without their surrounding spaces, and the line on which they begin. */
    record Row(Place place, List<String> cells) {}

    /** The rows that are not blank, as far as the text is well formed. */
    static List<Row> of(TextFile file, Problems problems) {
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(file.text(), DIALECT)) {
            for (CSVRecord parsed : parser) {
                List<String> cells = new ArrayList<>(parsed.size());
                boolean blank = true;
                for (String cell : parsed.values()) {
                    cells.add(FormulaGuard.remove(cell.strip()));
                    blank &= cell.isBlank();
                }
                if (!blank) {
                    rows.add(new Row(new Place(file.name(), line), cells));
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            problems.error(
                    new Place(file.name(), line),
                    "A quoted cell is not closed properly, so the rest of the file cannot be read.",
                    "Close the quote, and double any quote inside the cell.");
        }
        return rows;
    }
}
