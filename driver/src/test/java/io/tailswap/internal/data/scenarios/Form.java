package io.tailswap.internal.data.scenarios;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The forms in which people save a scenario's tables. */
enum Form {
    UTF_8_WITH_MARK,
    UTF_16_WITH_MARK,
    UTF_16_UNMARKED,
    CODE_PAGE,
    SEMICOLONS_AND_DECIMAL_COMMAS,
    DECLARED_SEPARATOR,
    TABS,
    UNTIDY,
    TRADE_NAMES,
    DAY_FIRST,
    MONTH_FIRST,
    DOTTED,
    MONTH_NAMES,
    AIRLINE_DATES,
    GZIP,
    ZIP,
    WORKBOOKS,
    ONE_WORKBOOK;

    private static final String TIME = "\\d{4}-\\d\\d-\\d\\dT[\\d:]+(Z|[+-][\\d:]+)?";

    /** Saves a clean scenario, which has no quoted cells, in this form. */
    void save(Path clean, Path folder) throws IOException {
        ZoneId zone = ScenarioReader.read(clean).scenario().timeZone();
        Files.copy(clean.resolve("scenario.yaml"), folder.resolve("scenario.yaml"));
        Map<String, String> tables = new TreeMap<>();
        for (String file : ScenarioFiles.names()) {
            if (file.endsWith(".csv") && Files.exists(clean.resolve(file))) {
                tables.put(file.replace(".csv", ""), Files.readString(clean.resolve(file)));
            }
        }
        if (this == ONE_WORKBOOK) {
            workbook(folder.resolve("Monday.xlsx"), tables, zone);
            return;
        }
        for (Map.Entry<String, String> table : tables.entrySet()) {
            save(table.getKey(), table.getValue(), folder, zone);
        }
    }

    private void save(String table, String text, Path folder, ZoneId zone) throws IOException {
        Path csv = folder.resolve(table + ".csv");
        switch (this) {
            case UTF_16_WITH_MARK -> Files.writeString(csv, text, StandardCharsets.UTF_16);
            case UTF_16_UNMARKED -> Files.writeString(csv, text, StandardCharsets.UTF_16LE);
            case CODE_PAGE -> Files.writeString(csv, "Journée – été\n" + text, Charset.forName("windows-1252"));
            case TABS ->
                Files.writeString(folder.resolve(table.toUpperCase(Locale.ROOT) + ".TSV"), text.replace(',', '\t'));
            case WORKBOOKS -> workbook(folder.resolve(table + ".xlsx"), Map.of("Sheet1", text), zone);
            case GZIP -> {
                try (OutputStream out =
                        new GZIPOutputStream(Files.newOutputStream(folder.resolve(table + ".csv.gz")))) {
                    out.write(text.getBytes(StandardCharsets.UTF_8));
                }
            }
            case ZIP -> {
                try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(table + ".zip")))) {
                    out.putNextEntry(new ZipEntry("export.csv"));
                    out.write(text.getBytes(StandardCharsets.UTF_8));
                }
            }
            default -> Files.writeString(csv, retyped(table, text, zone));
        }
    }

    private String retyped(String table, String text, ZoneId zone) {
        return switch (this) {
            case UTF_8_WITH_MARK -> "\uFEFF" + text.replace("\n", "\r\n");
            case SEMICOLONS_AND_DECIMAL_COMMAS -> text.replace(',', ';').replace('.', ',');
            case DECLARED_SEPARATOR -> "sep=;\n" + text.replace(',', ';');
            case UNTIDY ->
                "Summer schedule\n\n" + text.lines().map(Form::untidy).collect(Collectors.joining("\n,,\n"));
            case TRADE_NAMES ->
                table.equals("flights")
                        ? text.replaceFirst(
                                "flight,origin,destination,departure,arrival,aircraft,passengers",
                                "Flight No.,From,To,STD,STA,Reg,PAX")
                        : text;
            case DAY_FIRST -> dated(text, "dd/MM/yyyy HH:mm:ss", zone);
            case MONTH_FIRST -> dated(text, "M/d/yy h:mm a", zone);
            case DOTTED -> dated(text, "d.M.yyyy H:mm", zone);
            case MONTH_NAMES -> dated(text, "dd-MMM-yy HH:mm", zone);
            default -> dated(text, "ddMMMyyyy HHmm", zone);
        };
    }

    private static String untidy(String line) {
        List<String> cells = new ArrayList<>(List.of(line.split(",", -1)));
        Collections.reverse(cells);
        return ", " + String.join("\u00A0, ", cells) + " ,";
    }

    private static String dated(String text, String pattern, ZoneId zone) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
        return java.util.regex.Pattern.compile(TIME)
                .matcher(text)
                .replaceAll(time -> format.format(local(time.group(), zone)));
    }

    private static LocalDateTime local(String time, ZoneId zone) {
        return time.length() == "2026-05-04T06:30".length()
                ? LocalDateTime.parse(time)
                : OffsetDateTime.parse(time).atZoneSameInstant(zone).toLocalDateTime();
    }

    private static void workbook(Path file, Map<String, String> tables, ZoneId zone) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            tables.forEach((name, text) -> {
                Worksheet sheet = book.newWorksheet(name);
                List<String> lines = text.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        put(sheet, row, column, cells[column], zone);
                    }
                }
            });
        }
    }

    private static void put(Worksheet sheet, int row, int column, String cell, ZoneId zone) {
        if (cell.matches(TIME)) {
            sheet.value(row, column, local(cell, zone));
            sheet.style(row, column).format("dd/mm/yyyy hh:mm").set();
        } else if (cell.matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
            sheet.value(row, column, Double.valueOf(cell));
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }
}
