package io.tailswap.benchmarks;

import java.math.BigDecimal;
import java.util.Locale;

/** Measurements beside their targets, as a Markdown table. */
final class TargetTable {
    private final MarkdownTable table = new MarkdownTable("Measure", "Measured", "Target", "Result");

    static String figure(double value) {
        return new BigDecimal(String.format(Locale.ROOT, "%.2f", value))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String verdict(boolean met) {
        return met ? "met" : "missed";
    }

    /** A figure that has no target. */
    void note(String measure, double value) {
        note(measure, figure(value));
    }

    /** Two figures to compare, which have no target. */
    void note(String measure, double first, double second) {
        note(measure, figure(first) + " and " + figure(second));
    }

    void note(String measure, String value) {
        table.row(measure, value, "", "");
    }

    void check(String measure, String value, String target, boolean met) {
        table.row(measure, value, target, verdict(met));
    }

    void atLeast(String measure, double value, double target) {
        check(measure, figure(value), "at least " + figure(target), value >= target);
    }

    void atMost(String measure, double value, double target) {
        check(measure, figure(value), "at most " + figure(target), value <= target);
    }

    /**
     * The ratio of two planning times. If the slower run was cut off it is a lower bound, and if the faster was there
     * is no ratio.
     */
    void speedUp(String measure, LauncherRun fast, LauncherRun slow, double target) {
        double ratio = slow.planSeconds() / fast.planSeconds();
        String wanted = "at least " + figure(target);
        if (!fast.proven()) {
            check(measure, "not proven in time", wanted, false);
        } else if (slow.proven()) {
            atLeast(measure, ratio, target);
        } else {
            table.row(measure, "at least " + figure(ratio), wanted, ratio >= target ? verdict(true) : "not shown");
        }
    }

    @Override
    public String toString() {
        return table.toString();
    }
}
