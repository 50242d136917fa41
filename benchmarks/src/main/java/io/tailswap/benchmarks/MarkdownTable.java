package io.tailswap.benchmarks;

import io.tailswap.internal.maths.stats.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table whose first column is text and whose others are figures. */
final class MarkdownTable {
    private final List<String> lines = new ArrayList<>();

    MarkdownTable(String... headings) {
        row(headings);
        lines.add("|---|" + "---:|".repeat(headings.length - 1));
    }

    void row(String... cells) {
        lines.add("| " + String.join(" | ", cells) + " |");
    }

    /** A median with its range, as in {@code 1.20 (1.10 to 1.45)}. */
    static String spread(double[] values) {
        Sample sample = Sample.of(values);
        return String.format(
                Locale.ROOT, "%.2f (%.2f to %.2f)", sample.quantile(0.5), sample.quantile(0), sample.quantile(1));
    }

    @Override
    public String toString() {
        return String.join(System.lineSeparator(), lines);
    }
}
