package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.number;
import static io.tailswap.internal.files.field.ValueType.whole;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import java.util.List;

/** Defines and reads day_factors.csv: the variation between good and bad days. */
final class DayFactorsTable {
    private static final Field<DayFactor, Integer> HOUR = Field.of(
            "hour",
            whole(0, 23),
            DayFactor::hour,
            "The hour, in `time_zone`, from which a window's start takes this row");
    private static final Field<DayFactor, Double> MEDIAN = Field.of(
                    "median", number(0.01, 1000), DayFactor::median, "Of the factor")
            .orElse(1.0);
    private static final Field<DayFactor, Double> SPREAD =
            Field.of("spread", number(0, 10), DayFactor::spread, "The standard deviation of its natural logarithm");
    private static final Field<DayFactor, Double> MORNING_MEAN = Field.of(
                    "morning_mean", number(-30, 30), DayFactor::morningMean, "The usual lateness of the morning")
            .orElse(0.0);
    private static final Field<DayFactor, Double> MORNING_SD = Field.of(
                    "morning_sd",
                    number(0, 60),
                    DayFactor::morningSd,
                    "Its standard deviation between days; at 0 the morning is ignored")
            .orElse(0.0);
    private static final Field<DayFactor, Double> CORRELATION = Field.of(
                    "correlation",
                    number(0, 1),
                    DayFactor::correlation,
                    "Between that lateness and the factor's logarithm")
            .orElse(0.0);

    static final Table<DayFactor> TABLE = new Table<>(
            "day_factors.csv",
            "The [factor](simulation.md#primary-delays-and-the-days-factor) on all the primary delays of a day. Without this file it is 1.",
            List.of(HOUR, MEDIAN, SPREAD, MORNING_MEAN, MORNING_SD, CORRELATION),
            List.of(HOUR));

    private DayFactorsTable() {}

    static List<DayFactor> read(List<Entry> rows, List<PrimaryDelay> delays, Problems problems) {
        if (!rows.isEmpty() && delays.isEmpty()) {
            problems.warn(
                    rows.get(0).place(),
                    "The day's factor has no primary delays to act on.",
                    "Add primary_delays.csv.");
        }
        return rows.stream()
                .filter(Entry::isComplete)
                .map(row -> new DayFactor(
                        row.get(HOUR),
                        row.get(MEDIAN),
                        row.get(SPREAD),
                        row.get(MORNING_MEAN),
                        row.get(MORNING_SD),
                        row.get(CORRELATION)))
                .toList();
    }
}
