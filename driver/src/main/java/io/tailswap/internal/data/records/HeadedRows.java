package io.tailswap.internal.data.records;

import io.tailswap.internal.files.field.Spelling;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.input.RowReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The header of a table that may have a title above it, and then its other rows, one at a time. */
public final class HeadedRows implements Closeable {
    /** A row above the header that fills more cells than this is data, and not a title. */
    private static final int TITLE_CELLS = 4;

    private final RowReader reader;
    private final Deque<RowReader.Row> ahead = new ArrayDeque<>();
    private final RowReader.Row header;

    private HeadedRows(RowReader reader, Predicate<String> isColumn) throws IOException {
        this.reader = reader;
        List<RowReader.Row> top = new ArrayList<>();
        for (RowReader.Row row = reader.next();
                row != null;
                row = top.size() < RowReader.HEADER_SEARCH ? reader.next() : null) {
            top.add(row);
        }
        header = top.stream()
                .max(Comparator.comparingLong(row -> count(row, isColumn)))
                .orElse(new RowReader.Row(1, List.of()));
        top.stream()
                .filter(row -> row.line() > header.line() || (row.line() < header.line() && !isTitle(row)))
                .forEach(ahead::add);
    }

    /** The header is the row near the top that has the most column names. */
    public static HeadedRows of(InputFile input, @Nullable Charset codePage, Predicate<String> isColumn)
            throws IOException {
        RowReader reader = input.openInOnePass(codePage, isColumn);
        try {
            return new HeadedRows(reader, isColumn);
        } catch (IOException failure) {
            reader.close();
            throw failure;
        }
    }

    /** It has no cells if the file is empty. */
    public RowReader.Row header() {
        return header;
    }

    /** The position of the earliest of these names that a header has, or -1. Case and punctuation are ignored. */
    public static int position(List<String> header, List<String> names) {
        List<String> given = header.stream().map(Spelling::normalise).toList();
        return names.stream()
                .mapToInt(name -> given.indexOf(Spelling.normalise(name)))
                .filter(position -> position >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** Null after the last row. */
    public RowReader.@Nullable Row next() throws IOException {
        return ahead.isEmpty() ? reader.next() : ahead.poll();
    }

    boolean suggestsDecimalPoint() {
        return reader.suggestsDecimalPoint();
    }

    boolean hasEqualRows() {
        return reader.hasEqualRows();
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static boolean isTitle(RowReader.Row row) {
        return count(row, cell -> !cell.isEmpty()) <= TITLE_CELLS;
    }

    private static long count(RowReader.Row row, Predicate<String> test) {
        return row.cells().stream().filter(test).count();
    }
}
