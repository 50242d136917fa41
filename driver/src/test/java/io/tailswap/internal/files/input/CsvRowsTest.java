package io.tailswap.internal.files.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRowsTest {
    private static final List<String> SIMPLE = List.of("", "a", " b ", "12.5", "\"\"", "\"c,;\td\"", "é\u00A0");
    private static final List<String> HARD =
            List.of("\"e\nf\"", "\"g\"\"h\"", " \"i\" ", "5\" tall", "x".repeat(40_000));
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    /** Each text is longer than the buffer, and most have one cell at which the general parser must take over. */
    @ParameterizedTest
    @ValueSource(chars = {',', ';', '\t'})
    void theQuickSplitGivesTheRowsAndLinesOfTheGeneralParser(char separator) throws IOException {
        Random random = new Random(separator);
        for (int hard = 0; hard <= HARD.size(); hard++) {
            StringBuilder text = new StringBuilder();
            for (int cell = 0; cell < 30_000; cell++) {
                text.append(cell == 25_000 && hard < HARD.size() ? HARD.get(hard) : pick(SIMPLE, random));
                text.append(random.nextInt(4) == 0 ? pick(LINE_ENDS, random) : separator);
            }

            assertThat(quickly(text.toString(), separator)).isEqualTo(plainly(text.toString(), separator));
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<RowReader.Row> quickly(String text, char separator) throws IOException {
        List<RowReader.Row> rows = new ArrayList<>();
        try (CsvRows reader = new CsvRows(new StringReader(text), new CsvRows.Dialect(separator, false), false)) {
            for (RowReader.Row row = reader.next(); row != null; row = reader.next()) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static List<RowReader.Row> plainly(String text, char separator) throws IOException {
        List<RowReader.Row> rows = new ArrayList<>();
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = format.parse(new StringReader(text))) {
            int line = 1;
            for (CSVRecord cells : parser) {
                rows.add(
                        new RowReader.Row(line, cells.stream().map(Cells::clean).toList()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        }
        rows.removeIf(RowReader.Row::isBlank);
        return rows;
    }
}
