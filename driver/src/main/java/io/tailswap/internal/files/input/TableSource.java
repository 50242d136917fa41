package io.tailswap.internal.files.input;

import io.tailswap.internal.files.problem.Place;
import io.tailswap.internal.files.problem.Problems;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a table is stored: a file of text, or a sheet of a workbook. It can be read any number of times. */
public interface TableSource {
    /** What messages call it. */
    String name();

    /**
     * Starts reading from the top.
     *
     * @param codePage of text that is not Unicode, if it is known
     * @param isColumn knows the names in the header, by which the separator is found
     */
    RowReader open(@Nullable Charset codePage, Predicate<String> isColumn) throws IOException;

    /** Puts a failure to read into words. */
    default void report(IOException failure, Problems problems) {
        if (failure instanceof UnreadableFileException refusal) {
            refusal.report(name(), problems);
        } else {
            problems.error(Place.of(name()), "It is damaged, cut short or cannot be read.", "Save or copy it again.");
        }
    }
}
