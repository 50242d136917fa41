package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Conventions;
import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.input.TableSource;
import io.tailswap.internal.files.problem.InputLimit;
import io.tailswap.internal.files.problem.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The layout of a table, by which it is read, written and documented.
 *
 * @param key the columns whose values no two rows may share, if any
 */
public record Table<R>(
        String file,
        String meaning,
        List<Field<R, ?>> columns,
        List<Field<R, ?>> key,
        InputLimit mostRows,
        RowTimes times) {
    public Table(String file, String meaning, List<Field<R, ?>> columns, List<Field<R, ?>> key, InputLimit mostRows) {
        this(file, meaning, columns, key, mostRows, RowTimes.NOWHERE);
    }

    public Table(String file, String meaning, List<Field<R, ?>> columns, List<Field<R, ?>> key) {
        this(file, meaning, columns, key, InputLimit.ROWS);
    }

    public Table<R> withTimes(RowTimes rule) {
        return new Table<>(file, meaning, columns, key, mostRows, rule);
    }

    /** Reads an entry for every row, including incomplete ones. */
    public List<Entry> read(TableSource source, Conventions conventions, Problems problems) {
        List<Entry> entries = new ArrayList<>();
        forEach(source, conventions, problems, entries::add);
        return entries;
    }

    /** Streams the same entries one at a time. Only the keys of earlier rows stay in memory. */
    public void forEach(TableSource source, Conventions conventions, Problems problems, Consumer<Entry> action) {
        forEach(source, conventions, problems, row -> {}, action);
    }

    /** The same, where {@code respell} may change a row's names before its key is compared with those of other rows. */
    public void forEach(
            TableSource source,
            Conventions conventions,
            Problems problems,
            Consumer<Entry> respell,
            Consumer<Entry> action) {
        new TableReader(this, source, conventions, problems)
                .forEach(respell.andThen(new UniqueKeys(key, problems)::check).andThen(action));
    }

    /** The table of these records, without the optional columns that none of them fills. */
    public CsvWriter write(List<R> records) {
        List<Field<R, ?>> used = columns.stream()
                .filter(column -> column.presence() != Field.Presence.NOTHING
                        || records.stream().anyMatch(source -> column.plainValue(source) != null))
                .toList();
        CsvWriter writer = new CsvWriter(used.stream().map(Field::name).toList());
        for (R source : records) {
            writer.row(used.stream().map(column -> column.plainValue(source)).toList());
        }
        return writer;
    }
}
