package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.InputLimit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** An .xlsx file. Its library is loaded only when there is one to read. */
final class Workbook {
    private final Path path;
    private final String name;

    /** Checks the decompressed size first, because the library loads all of a workbook's text into memory. */
    Workbook(Path path, String name) throws IOException {
        this.path = path;
        this.name = name;
        try (ZipFile zip = new ZipFile(path.toFile())) {
            long total = 0;
            for (ZipEntry part : Collections.list(zip.entries())) {
                try (InputStream bytes = zip.getInputStream(part)) {
                    total += new BoundedStream(bytes, InputLimit.WORKBOOK_BYTES, bytes)
                            .transferTo(OutputStream.nullOutputStream());
                }
                if (total > InputLimit.WORKBOOK_BYTES.most()) {
                    throw new UnreadableFileException(InputLimit.WORKBOOK_BYTES);
                }
            }
        }
    }

    Map<String, TableSource> sheets() throws IOException {
        Map<String, TableSource> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = load()) {
            book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .forEach(sheet -> sheets.put(
                            sheet.getName(), new Sheet(this, name + " sheet " + sheet.getName(), sheet.getIndex())));
        } catch (RuntimeException malformed) {
            throw new IOException(malformed);
        }
        return sheets;
    }

    /** The sheet with the most column names in a row near its top. A tie is an error. */
    TableSource sheetWith(Predicate<String> isColumn) throws IOException {
        TreeMap<Long, List<TableSource>> byColumns = new TreeMap<>();
        for (TableSource sheet : sheets().values()) {
            long most = 0;
            try (RowReader rows = sheet.open(null, isColumn)) {
                RowReader.Row row = rows.next();
                for (int seen = 0; row != null && seen < RowReader.HEADER_SEARCH; seen++, row = rows.next()) {
                    most = Math.max(most, row.cells().stream().filter(isColumn).count());
                }
            }
            byColumns.computeIfAbsent(most, count -> new ArrayList<>()).add(sheet);
        }
        List<TableSource> best =
                byColumns.isEmpty() ? List.of() : byColumns.lastEntry().getValue();
        if (best.size() != 1) {
            throw new UnreadableFileException(
                    0, best.size() + " sheets could be the table.", "Keep it on one, and remove the others.");
        }
        return best.get(0);
    }

    private ReadableWorkbook load() throws IOException {
        try (InputStream bytes = Files.newInputStream(path)) {
            return new ReadableWorkbook(bytes, new ReadingOptions(true, true));
        }
    }

    private record Sheet(Workbook workbook, String name, int index) implements TableSource {
        @Override
        public RowReader open(@Nullable Charset codePage, Predicate<String> isColumn) throws IOException {
            try {
                return new SheetRows(workbook.load(), index);
            } catch (RuntimeException malformed) {
                throw new IOException(malformed);
            }
        }
    }
}
