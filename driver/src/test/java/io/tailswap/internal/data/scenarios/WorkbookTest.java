package io.tailswap.internal.data.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final List<String> COLUMNS = List.of("date", "flight", "from", "to", "std", "sta", "reg", "pax");
    private static final String ROUTE = text("F1", "OSL", "BGO");

    /** Styles 1 to 3 are a Japanese date, a Japanese time and a number that is padded for a currency. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="170" formatCode="0_D_M;0\\ _z_s"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="57"/><xf numFmtId="33"/><xf numFmtId="170"/></cellXfs></styleSheet>""";

    private ScenarioText day;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        day = ScenarioText.in(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c s="1"><v>46188</v></c>       | <c s="2"><v>0.25</v></c>                  | <c s="3"><v>88</v></c>                 | 88
            <c t="d"><v>2026-06-15</v></c>  | <c t="d"><v>1899-12-31T06:00:00</v></c>   | <c t="str"><f>""</f><v></v></c>        | 100
            <c><v>46188</v></c>             | <c t="d"><v>2026-06-15T06:00:00.000</v></c> | <c><f>80+8</f><v>88</v></c>          | 88
            """)
    void readsCellsHoweverTheyAreStored(String date, String departure, String passengers, int count)
            throws IOException {
        writeXlsx(sheet(row(header()) + row(date + ROUTE + departure + text("07:00", "T1") + passengers), ""));

        assertThat(day.timetable()).containsExactly("F1 T1 15T06:00 15T07:00");
        assertThat(day.read().flights().get(0).passengers()).isEqualTo(count);
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNotEmpty() throws IOException {
        writeXlsx(sheet(
                row(header())
                        + row(text("2026-06-15") + ROUTE + text("06:00", "07:00", "T1") + "<c><f>80+8</f><v/></c>"),
                ""));

        assertThat(day.error()).contains("\"=80+8\" is not a whole number");
    }

    @Test
    void fillsMergedCellsDownAndSkipsEmptySheets() throws IOException {
        String rows = row(header())
                + row(text("2026-06-15") + ROUTE + text("06:00", "07:00", "T1"))
                + row("<c/>" + text("F2", "BGO", "OSL", "08:00", "09:00"));
        writeXlsx(sheet("", ""), sheet(rows, "<mergeCell ref=\"A2:A3\"/><mergeCell ref=\"G2:G9\"/>"));

        assertThat(day.timetable()).containsExactly("F1 T1 15T06:00 15T07:00", "F2 T1 15T08:00 15T09:00");
    }

    @Test
    void namesTheColumnsThatAForeignHeaderLacks() throws IOException {
        writeXlsx(sheet("", ""), sheet(row(text("Flug", "Von", "Nach")), ""), sheet("", ""));

        assertThat(day.error()).contains("\"Flug,Von,Nach\" is not a header", "flight,origin,destination");
    }

    @Test
    void readsXlsUnlessTheTableIsAlsoThere() throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook();
                OutputStream out = Files.newOutputStream(day.folder().resolve("flights.xls"))) {
            HSSFSheet sheet = book.createSheet("Monday");
            fill(sheet.createRow(0), COLUMNS);
            fill(sheet.createRow(1), List.of("", "F1", "OSL", "BGO", "06:00", "07:00", "T1"));
            fill(sheet.createRow(2), List.of("", "F2", "BGO", "OSL", "08:00", "09:00", "T1"));
            CellStyle date = book.createCellStyle();
            date.setDataFormat((short) 14);
            sheet.getRow(1).getCell(0).setCellValue(46188);
            sheet.getRow(1).getCell(0).setCellStyle(date);
            sheet.addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
            book.write(out);
        }
        assertThat(day.timetable()).containsExactly("F1 T1 15T06:00 15T07:00", "F2 T1 15T08:00 15T09:00");

        day.flights("date,flight,from,to,std,sta,reg~2026-06-15,F9,OSL,BGO,06:00,07:00,T1");
        assertThat(day.timetable()).containsExactly("F9 T1 15T06:00 15T07:00");
    }

    @Test
    void aDamagedXlsIsNamed() throws IOException {
        Files.write(
                day.folder().resolve("flights.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1" + "07".repeat(600)));

        assertThat(day.error()).startsWith("flights.xls: It is damaged");
    }

    private static void fill(Row row, List<String> cells) {
        IntStream.range(0, cells.size())
                .forEach(column -> row.createCell(column).setCellValue(cells.get(column)));
    }

    private static String header() {
        return text(COLUMNS.toArray(String[]::new));
    }

    private static String text(String... cells) {
        return Stream.of(cells)
                .map(cell -> "<c t=\"inlineStr\"><is><t>" + cell + "</t><rPh><t>yomi</t></rPh></is></c>")
                .collect(Collectors.joining());
    }

    private static String row(String cells) {
        return "<row>" + cells + "</row>";
    }

    private static String sheet(String rows, String merges) {
        return "<worksheet><sheetData>" + rows + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>";
    }

    private void writeXlsx(String... sheets) throws IOException {
        Map<String, String> parts = new HashMap<>(Map.of("[Content_Types].xml", "<Types/>", "xl/styles.xml", STYLES));
        StringBuilder book = new StringBuilder("<workbook xmlns:r=\"links\">");
        StringBuilder links = new StringBuilder("<Relationships>");
        for (int i = 0; i < sheets.length; i++) {
            parts.put("xl/s" + i + ".xml", sheets[i]);
            book.append("<sheet name=\"Sheet#\" r:id=\"r#\"/>".replace("#", "" + i));
            links.append("<Relationship Id=\"r#\" Target=\"s#.xml\"/>".replace("#", "" + i));
        }
        parts.put("xl/workbook.xml", book + "</workbook>");
        parts.put("xl/_rels/workbook.xml.rels", links + "</Relationships>");
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(day.folder().resolve("flights.xlsx")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }
}
