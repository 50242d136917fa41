package io.tailswap.internal.data.scenarios;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.input.InputFile;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;

/** Reads a table that ships with Tailswap, beside this class. */
final class ShippedTable {
    private ShippedTable() {}

    static <R> List<R> read(String file, Table<R> table, BiFunction<List<Entry>, Problems, List<R>> reader) {
        try (InputStream resource = Objects.requireNonNull(ShippedTable.class.getResourceAsStream(file), file)) {
            Problems problems = new Problems();
            List<R> records = reader.apply(
                    table.read(
                            InputFile.holding(Path.of(file), resource.readAllBytes()),
                            Conventions.in(ZoneOffset.UTC),
                            problems),
                    problems);
            problems.throwIfAnyError();
            return records;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
