package io.tailswap.internal.files.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the non-blank rows of a table one at a time, so that the file need not fit in memory. */
public interface RowReader extends Closeable {
    /** How many rows at the top are searched for the header. */
    int HEADER_SEARCH = 30;

    /** Cells without their surrounding spaces, and the line on which they begin. */
    record Row(int line, List<String> cells) {
        /** The cell at a position, or an empty string past the end of the row. */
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

    /** Whether the file's format suggests decimal points, as a comma separator does. */
    boolean suggestsDecimalPoint();

    /** Whether every row should have as many cells as the header. A sheet does not store empty cells. */
    boolean hasEqualRows();

    /** Whether the text is not Unicode and no setting named its code page. */
    boolean isEncodingGuessed();
}
