package io.tailswap.internal.data.scenarios;

import static io.tailswap.internal.files.field.ValueType.number;
import static io.tailswap.internal.files.field.ValueType.whole;

import io.tailswap.internal.files.field.Field;
import io.tailswap.internal.files.problem.Problems;
import io.tailswap.internal.files.table.Entry;
import io.tailswap.internal.files.table.Table;
import io.tailswap.internal.model.scenario.DayFactor;
import io.tailswap.internal.model.scenario.PrimaryDelay;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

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

    private static final Field<DayFactor, Double> TAXI_SCALE = Field.<DayFactor, Double>of(
                    "taxi_scale",
                    number(0, 1000),
                    row -> row.taxi().scale(),
                    "The factor on a taxi delay when that on the gate delay is 1")
            .orElse(DayFactor.Taxi.AS_GATE.scale());
    private static final Field<DayFactor, Double> TAXI_POWER = Field.<DayFactor, Double>of(
                    "taxi_power",
                    number(0, 1),
                    row -> row.taxi().power(),
                    "The power of the gate delay's factor that a taxi delay follows")
            .orElse(DayFactor.Taxi.AS_GATE.power());
    private static final Field<DayFactor, Double> AIRPORT_SLOPE = Field.<DayFactor, Double>of(
                    "airport_slope",
                    number(0, DayFactor.Airports.MOST_SLOPE),
                    row -> row.airports().slope(),
                    "The rise in the logarithm of an airport's factor for each minute by which its morning is unusually late")
            .orElse(DayFactor.Airports.ALIKE.slope());
    private static final Field<DayFactor, Double> AIRPORT_SPREAD = Field.<DayFactor, Double>of(
                    "airport_spread",
                    number(0, 10),
                    row -> row.airports().spread(),
                    "The standard deviation of that logarithm")
            .orElse(DayFactor.Airports.ALIKE.spread());

    private static final Field<DayFactor, Double> BACKLOG_MEAN = Field.<DayFactor, Double>of(
                    "backlog_mean",
                    number(0, 30),
                    row -> row.backlog().usualWait(),
                    "The usual wait of a flight in the backlog; at 0 the `backlog_` columns are ignored")
            .orElse(DayFactor.BacklogLink.NONE.usualWait());
    private static final Field<DayFactor, Double> BACKLOG_MEDIAN = Field.<DayFactor, Double>of(
                    "backlog_median",
                    number(0.01, 1000),
                    row -> row.backlog().median(),
                    "The factor's median when the backlog and the lateness are as usual")
            .orElse(DayFactor.BacklogLink.NONE.median());
    private static final Field<DayFactor, Double> BACKLOG_POWER = Field.<DayFactor, Double>of(
                    "backlog_power",
                    number(0, DayFactor.BacklogLink.MOST_POWER),
                    row -> row.backlog().power(),
                    "The power of the backlog's ratio to the usual one that multiplies that median")
            .orElse(DayFactor.BacklogLink.NONE.power());
    private static final Field<DayFactor, Double> BACKLOG_LATENESS = Field.<DayFactor, Double>of(
                    "backlog_lateness",
                    number(0, DayFactor.BacklogLink.MOST_LATENESS_SLOPE),
                    row -> row.backlog().latenessSlope(),
                    "The rise in its logarithm for each minute of unusual lateness")
            .orElse(DayFactor.BacklogLink.NONE.latenessSlope());
    private static final Field<DayFactor, Double> BACKLOG_SPREAD = Field.<DayFactor, Double>of(
                    "backlog_spread",
                    number(0, 10),
                    row -> row.backlog().spread(),
                    "The standard deviation of the logarithm once both are known")
            .orElse(DayFactor.BacklogLink.NONE.spread());
    private static final List<Field<DayFactor, Double>> WEEKDAYS = Stream.of(DayOfWeek.values())
            .map(day -> Field.<DayFactor, Double>of(
                            day.name().toLowerCase(Locale.ROOT),
                            number(0.01, 100),
                            row -> row.on(day),
                            "A further factor if the window starts on this day")
                    .orElse(1.0))
            .toList();

    static final Table<DayFactor> TABLE = new Table<>(
            "day_factors.csv",
            "The [factor](simulation.md#primary-delays-and-the-days-factor) on all the primary delays of a day. Without this file it is 1.",
            Stream.<Field<DayFactor, ?>>concat(
                            Stream.of(
                                    HOUR,
                                    MEDIAN,
                                    SPREAD,
                                    MORNING_MEAN,
                                    MORNING_SD,
                                    CORRELATION,
                                    TAXI_SCALE,
                                    TAXI_POWER,
                                    AIRPORT_SLOPE,
                                    AIRPORT_SPREAD,
                                    BACKLOG_MEAN,
                                    BACKLOG_MEDIAN,
                                    BACKLOG_POWER,
                                    BACKLOG_LATENESS,
                                    BACKLOG_SPREAD),
                            WEEKDAYS.stream())
                    .toList(),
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
                        row.get(CORRELATION),
                        new DayFactor.Taxi(row.get(TAXI_SCALE), row.get(TAXI_POWER)),
                        new DayFactor.Airports(row.get(AIRPORT_SLOPE), row.get(AIRPORT_SPREAD)),
                        new DayFactor.BacklogLink(
                                row.get(BACKLOG_MEAN),
                                row.get(BACKLOG_MEDIAN),
                                row.get(BACKLOG_POWER),
                                row.get(BACKLOG_LATENESS),
                                row.get(BACKLOG_SPREAD)),
                        WEEKDAYS.stream().map(row::get).toList()))
                .toList();
    }
}
