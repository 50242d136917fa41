package io.tailswap.internal.files.field;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The headers that resemble a column's names. Each pattern is for the {@link Spelling#normalise normalised} header.
 *
 * @param meant headers that mean the column, the best first. One is read only if the column has no better name.
 * @param suspected headers that may mean it, and draw a warning that says so. A column that has these was added after
 *     files were written that use its names for other things, so a doubtful header is never an error.
 * @param foreignValues values which show that a header has another meaning in this file
 */
public record Lookalikes(
        List<Pattern> meant,
        @Nullable Pattern suspected,
        @Nullable Pattern foreignValues) {
    static final Lookalikes NONE = new Lookalikes(List.of(), null, null);

    /** The position of the first pattern in {@code meant} that matches. */
    public OptionalInt rankOf(String header) {
        return IntStream.range(0, meant.size())
                .filter(i -> meant.get(i).matcher(header).matches())
                .findFirst();
    }

    /** Whether a column's values are all foreign. Numbers alone prove nothing. */
    public boolean areForeign(List<String> values) {
        return foreignValues != null
                && values.stream().allMatch(foreignValues.asMatchPredicate())
                && values.stream().anyMatch(value -> !Numbers.isDigits(value, 0, value.length()));
    }

    public boolean isLenient() {
        return suspected != null;
    }

    public boolean suspects(String header) {
        return suspected != null && suspected.matcher(header).find();
    }
}
