package io.tailswap.internal.data.records;

import io.tailswap.internal.files.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Counts the bad rows that are left out, and keeps the faults of the first few. */
public final class SkippedRows {
    public static final int MOST_NAMED = 5;

    private final List<Problem> named = new ArrayList<>();
    private long count;

    public void add(Problem fault) {
        if (++count <= MOST_NAMED) {
            named.add(fault);
        }
    }

    public long count() {
        return count;
    }

    /** The first few faults and then the count, or nothing if no row was left out. */
    public List<Problem> warnings(String file) {
        return count == 0
                ? List.of()
                : Stream.concat(
                                named.stream(),
                                Stream.of(new Problem(file, 0, "Bad rows left out: " + count + ".", "")))
                        .toList();
    }
}
