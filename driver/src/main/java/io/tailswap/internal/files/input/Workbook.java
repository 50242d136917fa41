package io.tailswap.internal.files.input;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The sheets of an .xlsx or .xls file. A sheet is loaded when it is first read. */
final class Workbook {
    private final Map<String, TableSource> sheets = new LinkedHashMap<>();
    private final Map<String, TableSource> allSheets = new LinkedHashMap<>();

    Workbook(WorkbookFormat format, String name) {
        format.allTitles().forEach(title -> allSheets.put(title, new Sheet(format, title, name + " sheet " + title)));
        sheets.putAll(allSheets);
        sheets.keySet().retainAll(format.titles());
    }

    /** Each by its title, hidden or not. */
    Map<String, TableSource> allSheets() {
        return allSheets;
    }

    /** The visible ones. */
    Map<String, TableSource> sheets() {
        return sheets;
    }

    /** The sheet with the most column names in a row near its top. A tie is an error. */
    TableSource sheetWith(Predicate<String> isColumn) throws IOException {
        TreeMap<Long, List<TableSource>> byColumns = new TreeMap<>();
        for (TableSource sheet : sheets.values()) {
            long most = -1;
            try (RowReader rows = sheet.open(null, isColumn)) {
                RowReader.Row row = rows.next();
                for (int seen = 0; row != null && seen < RowReader.HEADER_SEARCH; seen++, row = rows.next()) {
                    most = Math.max(most, row.cells().stream().filter(isColumn).count());
                }
            }
            byColumns.computeIfAbsent(most, count -> new ArrayList<>()).add(sheet);
        }
        if (byColumns.isEmpty()) {
            throw new UnreadableFileException(0, "The workbook has no visible sheet.", "Show the one with the table.");
        }
        List<TableSource> best = byColumns.lastEntry().getValue();
        // If no sheet has a known column, the reader of the first one says which columns are needed.
        if (best.size() > 1 && byColumns.lastKey() > 0) {
            throw new UnreadableFileException(
                    0, best.size() + " sheets could be the table.", "Keep it on one, and remove the others.");
        }
        return best.get(0);
    }

    private static final class Sheet implements TableSource {
        private final WorkbookFormat format;
        private final String title;
        private final String name;
        private @Nullable List<RowReader.Row> rows;

        Sheet(WorkbookFormat format, String title, String name) {
            this.format = format;
            this.title = title;
            this.name = name;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public RowReader open(@Nullable Charset codePage, Predicate<String> isColumn) throws IOException {
            return new SheetRows(rows());
        }

        @Override
        public boolean isEmptySheet() {
            try {
                return rows().isEmpty();
            } catch (IOException reportedWhenRead) {
                return false;
            }
        }

        private List<RowReader.Row> rows() throws IOException {
            if (rows == null) {
                SheetCells cells = new SheetCells();
                try {
                    format.read(title, cells);
                } catch (RuntimeException malformed) {
                    throw new IOException(malformed);
                }
                rows = cells.rows();
            }
            return rows;
        }
    }
}
