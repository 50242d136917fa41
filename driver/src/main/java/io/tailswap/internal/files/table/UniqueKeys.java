package io.tailswap.internal.files.table;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.problem.Cause;
import io.tailswap.internal.files.problem.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rejects each row of a table whose key an earlier row has. */
final class UniqueKeys {
    private final List<? extends Field<?, ?>> key;
    private final Problems problems;
    private final Map<String, Integer> lineByKey = new HashMap<>();

    UniqueKeys(List<? extends Field<?, ?>> key, Problems problems) {
        this.key = key;
        this.problems = problems;
    }

    void check(Entry entry) {
        List<String> values = new ArrayList<>();
        for (Field<?, ?> field : key) {
            entry.find(field).ifPresent(value -> values.add(field.name() + " " + value));
        }
        if (values.isEmpty() || values.size() < key.size()) {
            return;
        }
        Integer first =
                lineByKey.putIfAbsent(String.join("\n", values), entry.place().line());
        if (first != null) {
            entry.reject();
            problems.error(
                    entry.place(),
                    String.join(", ", values) + " is already on line " + first + ".",
                    "Rename or remove one of the two.",
                    Cause.recurring("repeated key"));
        }
    }
}
