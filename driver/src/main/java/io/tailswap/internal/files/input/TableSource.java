package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a table is stored: a file of text, or a sheet of a workbook. It can be read any number of times. */
public interface TableSource {
    /** The name used in messages. */
    String name();

    /**
     * Starts reading from the first row.
     *
     * @param codePage the encoding of text that is not Unicode, if it is known
     * @param isColumn recognises column names, which are used to detect the separator
     */
    RowReader open(@Nullable Charset codePage, Predicate<String> isColumn) throws IOException;

    /** Whether this is a sheet that holds nothing. */
    default boolean isEmptySheet() {
        return false;
    }

    /** Reports a read failure as an error for the user. */
    default void report(IOException failure, Problems problems) {
        if (failure instanceof UnreadableFileException invalid) {
            invalid.report(name(), problems);
        } else {
            problems.error(Place.of(name()), "It is damaged, cut short or cannot be read.", "Save or copy it again.");
        }
    }
}
