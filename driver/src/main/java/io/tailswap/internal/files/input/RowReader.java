package io.tailswap.internal.files.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a table that are not blank, one at a time, so that a file need not fit in memory. */
public interface RowReader extends Closeable {
    /** How many rows at the top are searched for the header. */
    int HEADER_SEARCH = 30;

    /** Cells without their surrounding spaces, and the line on which they begin. */
    record Row(int line, List<String> cells) {
        /** An empty cell past the end of the row. */
        public String cell(int position) {
            return position < cells.size() ? cells.get(position) : "";
        }

        boolean isBlank() {
            for (String cell : cells) {
                if (!cell.isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Null after the last row. */
    @Nullable
    Row next() throws IOException;

    /** Whether the form of the file suggests decimal points, as commas between cells do. */
    boolean suggestsDecimalPoint();

    /** Whether every row should have as many cells as the header. A sheet stores no empty ones. */
    boolean hasEqualRows();

    /** Whether the text is not Unicode and no setting named its code page. */
    boolean isEncodingGuessed();
}
