package io.tailswap.internal.files.input;

import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet that has been loaded. */
final class SheetRows implements RowReader {
    private final Iterator<Row> rows;

    SheetRows(List<Row> rows) {
        this.rows = rows.iterator();
    }

    @Override
    public @Nullable Row next() {
        return rows.hasNext() ? rows.next() : null;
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
    public void close() {
        // The workbook's file is closed once a sheet is loaded.
    }
}
