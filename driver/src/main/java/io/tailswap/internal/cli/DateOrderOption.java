package io.tailswap.internal.cli;

import io.tailswap.internal.files.field.Conventions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --date-order}. */
final class DateOrderOption {
    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day_first or month_first, if the records' dates do not show how to read 04/05/2026.")
    private Conventions.@Nullable DateOrder order;

    Conventions.@Nullable DateOrder value() {
        return order;
    }
}
